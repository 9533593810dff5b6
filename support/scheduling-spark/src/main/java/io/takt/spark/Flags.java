package io.takt.spark;

import io.takt.io.ReadOptions;
import io.takt.model.Objective;
import io.takt.solve.SolveOptions;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import org.apache.spark.network.util.JavaUtils;
import picocli.CommandLine.Option;

/** The options of {@code takt batch}, and {@code --tasks}, gathered into a {@link SparkBatch}. */
final class Flags {
  private final SolveOptions.Builder options = SolveOptions.builder().threads(Settings.ALL_CORES);
  private final ReadOptions.Builder reading = ReadOptions.builder();
  private final SparkBatch.Builder batch = SparkBatch.builder();

  SparkBatch batch() {
    return batch.options(options.build()).reading(reading.build()).build();
  }

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For each solve: 500ms, 10s (the default), 2m.")
  void timeLimit(String text) {
    boolean millis = text.endsWith("ms");
    String iso = "PT" + text.replaceFirst("(?<=\\d)(ms)?$", "s").replaceFirst("min$", "m");
    try {
      options.timeLimit(Duration.parse(iso).dividedBy(millis ? 1000 : 1));
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "--time-limit '" + text + "' is not a length of time such as 500ms, 10s or 2m", e);
    }
  }

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Stop by work done, so that runs repeat.")
  void workLimit(long units) {
    options.workLimit(units);
  }

  @Option(names = "--seed", paramLabel = "N", description = "Seeds every random choice.")
  void seed(long seed) {
    options.seed(seed);
  }

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "For each solve, at most spark.task.cpus (the default).")
  void threads(int threads) {
    options.threads(threads);
  }

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "What solvers may reserve on each executor, such as 1g.")
  void memory(String size) {
    if (!size.matches("(?i)\\d+[kmg]b?")) {
      throw new IllegalArgumentException(
          "--memory '" + size + "' is not a size such as 512m or 1g");
    }
    batch.memoryBudget(JavaUtils.byteStringAsBytes(size));
  }

  @Option(names = "--solver", paramLabel = "ID", description = "Run this solver alone.")
  void solver(String id) {
    options.solver(id);
  }

  @Option(
      names = "--relax-deadlines",
      description = "Give the least late plan if deadlines cannot be met.")
  void relaxDeadlines(boolean relax) {
    options.relaxDeadlines(relax);
  }

  @Option(
      names = {"--details", "--trade-off"},
      description = "Work out the findings that cost extra time.")
  void details(boolean wanted) {
    options.details(wanted);
  }

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "In place of each instance's own.")
  void objective(String name) {
    String complaint =
        "--objective '%s' is not makespan, total-tardiness, max-lateness or feasibility";
    reading.objective(
        Objective.byId(name)
            .orElseThrow(() -> new IllegalArgumentException(complaint.formatted(name))));
  }

  @Option(names = "--blocking", negatable = true, description = "In place of each instance's own.")
  void blocking(boolean blocking) {
    reading.blocking(blocking);
  }

  @Option(
      names = "--permutation",
      negatable = true,
      description = "In place of each instance's own.")
  void permutation(boolean permutation) {
    reading.permutation(permutation);
  }

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The format of a line (default: json).")
  void format(String name) {
    reading.format(name);
  }

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "Spark tasks to deal the lines to (default: 200 or more).")
  void tasks(int tasks) {
    batch.tasks(tasks);
  }
}
