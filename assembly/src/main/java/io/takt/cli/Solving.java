package io.takt.cli;

import io.takt.solve.Scheduler;
import io.takt.solve.SolveOptions;
import io.takt.spi.Solver;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code solve} and {@code batch} share. */
final class Solving {
  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Values.TimeLimit.class,
      description = "How long a solve may take: 500ms, 10s (the default), 2m.")
  @Nullable Duration timeLimit;

  @Option(names = "--threads", paramLabel = "N", description = "Cores to use (default: all).")
  @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds every random choice.")
  @Nullable Long seed;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Stop after about N moves instead of by the clock, so that runs repeat.")
  @Nullable Long workLimit;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      converter = Values.Bytes.class,
      description = "What solvers may reserve, such as 1g (default: half of Java's heap).")
  @Nullable Long memory;

  @Option(names = "--solver", paramLabel = "ID", description = "Run this solver alone.")
  @Nullable String solver;

  @Option(
      names = "--relax-deadlines",
      description = "If the deadlines cannot be met, give the least late plan.")
  boolean relaxDeadlines;

  @Option(
      names = {"--details", "--trade-off"},
      description = "Work out and show the solvers' own findings, such as a trade-off.")
  boolean details;

  @Mixin Plugins plugins = new Plugins();

  Scheduler scheduler(Terminal terminal) throws IOException {
    Scheduler.Builder builder = Scheduler.builder();
    if (memory != null) {
      long most = Runtime.getRuntime().maxMemory() / 4 * 3;
      if (memory > most) {
        terminal.warn(
            "--memory is cut to " + (most >> 20) + "m to fit Java's heap; see TAKT_OPTS=-Xmx");
      }
      builder.memoryBudget(Math.min(memory, most));
    }
    Scheduler scheduler = plugins.load(builder, terminal);
    List<String> ids = scheduler.solvers().stream().map(Solver::id).toList();
    if (solver != null && !ids.contains(solver)) {
      throw new UsageException("no solver \"" + solver + "\". There are " + String.join(", ", ids));
    }
    return scheduler;
  }

  SolveOptions.Builder options() {
    SolveOptions.Builder options = SolveOptions.builder();
    try {
      Optional.ofNullable(timeLimit).ifPresent(options::timeLimit);
      Optional.ofNullable(threads).ifPresent(options::threads);
      Optional.ofNullable(seed).ifPresent(options::seed);
      Optional.ofNullable(workLimit).ifPresent(options::workLimit);
      Optional.ofNullable(solver).ifPresent(options::solver);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e);
    }
    return options.relaxDeadlines(relaxDeadlines).details(details);
  }
}
