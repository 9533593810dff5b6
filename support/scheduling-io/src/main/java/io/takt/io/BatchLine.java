package io.takt.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.takt.model.Instance;
import io.takt.solve.Result;
import io.takt.solve.Scheduler;
import io.takt.solve.SolveOptions;
import java.io.ByteArrayInputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one line of a batch: a result, or the reason why the line could not be solved.
 * Immutable.
 */
public final class BatchLine {
  private final @Nullable Result result;
  private final @Nullable String error;
  private final String json;

  private BatchLine(@Nullable Result result, @Nullable String error, String json) {
    this.json = json;
    this.result = result;
    this.error = error;
  }

  /**
   * Reads an instance from a line of JSON and solves it. A bad line gives an error, not an
   * exception, so that the rest of its batch can go on. An interrupt ends the solve with the best
   * schedule so far.
   *
   * @param place what an error calls the line, such as {@code orders.jsonl line 7}
   */
  public static BatchLine solve(
      String line, String place, ReadOptions reading, Scheduler scheduler, SolveOptions options) {
    try {
      Instance instance =
          InstanceFiles.read(new ByteArrayInputStream(line.getBytes(UTF_8)), place, reading)
              .instance();
      Result result = scheduler.solve(instance, options);
      return new BatchLine(result, null, ResultFiles.toJsonLine(result));
    } catch (InputException e) {
      // The reader takes the line for a file, and would count it as line 1 of that.
      return ofError(String.valueOf(e.getMessage()).replace(place + " line 1,", place + ","));
    } catch (IllegalArgumentException e) {
      return ofError(place + ": " + e.getMessage());
    } catch (RuntimeException e) {
      return ofError(place + ": internal fault: " + e);
    }
  }

  /** Returns the answer to a line that could not even be tried. */
  public static BatchLine ofError(String reason) {
    return new BatchLine(null, reason, ResultFiles.errorJsonLine(reason));
  }

  /** Returns the result, unless the line was bad. */
  public Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  /** Returns what was wrong with the line, if anything. */
  public Optional<String> error() {
    return Optional.ofNullable(error);
  }

  /** Returns the instance's name, if it was read and has one. */
  public Optional<String> name() {
    return result().flatMap(solved -> solved.instance().name());
  }

  /** Returns the result, or {@code {"status": "error", "reason": ...}}, as one line of JSON. */
  public String json() {
    return json;
  }
}
