package io.takt.testkit.internal;

import io.takt.model.Instance;
import io.takt.model.ScheduledTask;
import io.takt.solve.Result;
import io.takt.solve.Scheduler;
import io.takt.solve.SolveOptions;
import io.takt.spi.Solver;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Runs a solver twice under the real scheduler, on two threads, and compares the results. */
public final class Repetition {
  private static final long UNIT_FACTOR = 60_000;
  private static final long WORK = 200;

  private record Outcome(String status, List<BigDecimal> starts, List<BigDecimal> bound) {}

  private final Solver solver;
  private final Scheduler scheduler;
  private final SolveOptions options;

  public Repetition(Solver solver) {
    this.solver = solver;
    this.scheduler = Scheduler.builder().solvers(solver).build();
    this.options = SolveOptions.builder().seed(7).threads(2).workLimit(WORK).build();
  }

  public void checkRepeats(Instance instance) {
    compare(instance, solve(instance, 1), solve(instance, 1), "does not repeat under a seed");
  }

  public void checkScales(Instance instance) {
    Outcome scaled = solve(Retiming.multiplied(instance, UNIT_FACTOR), 1);
    compare(instance, solve(instance, UNIT_FACTOR), scaled, "depends on the time unit");
  }

  private void compare(Instance instance, Outcome one, Outcome other, String fault) {
    if (!one.equals(other)) {
      throw Trial.failure(solver, instance.problem(), fault + ": " + one + " and " + other);
    }
  }

  private Outcome solve(Instance instance, long factor) {
    Result result = scheduler.solve(instance, options);
    if (!result.faults().isEmpty()) {
      throw Trial.failure(solver, instance.problem(), "was dropped: " + result.faults());
    }
    Stream<ScheduledTask> tasks = result.schedule().stream().flatMap(all -> all.tasks().stream());
    return new Outcome(
        result.status().id(),
        times(tasks.map(ScheduledTask::start), factor),
        times(result.lowerBound().stream(), factor));
  }

  private static List<BigDecimal> times(Stream<BigDecimal> values, long factor) {
    return values.map(value -> value.multiply(BigDecimal.valueOf(factor))).toList();
  }
}
