package io.takt.io;

import static java.util.Objects.requireNonNull;

import io.takt.io.internal.report.TextReport;
import io.takt.solve.Result;
import org.jspecify.annotations.Nullable;

/**
 * A result as a few lines of text for a person: the problem recognised, the status, objective,
 * bound and gap, the guarantees, and the late and moved jobs. Immutable. The wording may change
 * between releases, so programs read the {@link Result} or its JSON instead.
 */
public final class ResultSummary {
  private final Result result;
  private final @Nullable LoadedInstance source;
  private final boolean details;

  private ResultSummary(Result result, @Nullable LoadedInstance source, boolean details) {
    this.result = result;
    this.source = source;
    this.details = details;
  }

  /** Returns the summary of a result. */
  public static ResultSummary of(Result result) {
    return new ResultSummary(requireNonNull(result), null, false);
  }

  /** Returns a copy that also says which format was read, and what the file implied. */
  public ResultSummary withSource(LoadedInstance source) {
    return new ResultSummary(result, requireNonNull(source), details);
  }

  /** Returns a copy that also shows the solvers' findings, and cuts no list short. */
  public ResultSummary withDetails() {
    return new ResultSummary(result, source, true);
  }

  /** Returns the lines, with a line feed between each two. */
  public String text() {
    return TextReport.of(result, source, details);
  }

  @Override
  public String toString() {
    return text();
  }
}
