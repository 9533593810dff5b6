package io.takt.cli;

import io.takt.io.ReadOptions;
import io.takt.model.Objective;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that overrule what an instance says of itself. */
final class Overrides {
  @Option(
      names = "--objective",
      paramLabel = "NAME",
      converter = Values.ObjectiveName.class,
      description = "makespan, total-tardiness, max-lateness or feasibility.")
  @Nullable Objective objective;

  @Option(
      names = "--blocking",
      negatable = true,
      description = "A job holds a task's resources until its next task starts.")
  @Nullable Boolean blocking;

  @Option(
      names = "--permutation",
      negatable = true,
      description = "All jobs pass every machine in the same order.")
  @Nullable Boolean permutation;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The input's format, if its content does not tell.")
  @Nullable String format;

  ReadOptions.Builder applyTo(ReadOptions.Builder options) {
    Optional.ofNullable(objective).ifPresent(options::objective);
    Optional.ofNullable(blocking).ifPresent(options::blocking);
    Optional.ofNullable(permutation).ifPresent(options::permutation);
    Optional.ofNullable(format).ifPresent(options::format);
    return options;
  }
}
