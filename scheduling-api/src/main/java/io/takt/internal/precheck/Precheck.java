package io.takt.internal.precheck;

import com.google.common.math.LongMath;
import io.takt.internal.check.Breach;
import io.takt.internal.check.Rules;
import io.takt.model.Objective;
import io.takt.spi.Demand;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * What can be said of any problem in O(n log n), before a solver runs.
 *
 * @param bound a lower bound on the objective
 * @param infeasibility why no schedule exists, if a check shows it
 */
public record Precheck(long bound, Optional<String> infeasibility) {

  /** Runs the checks. If stopped, it returns what is proven by then. */
  public static Precheck of(Problem problem, BooleanSupplier stop) {
    EarliestStarts earliest = new EarliestStarts(problem, stop);
    Optional<String> reason = earliest.infeasibility();
    if (reason.isPresent()) {
      return new Precheck(-Problem.NEVER, reason);
    }
    long bound = problem.objectiveOf(earliest.starts());
    if (problem.objective() == Objective.MAKESPAN) {
      bound = Math.max(bound, loadBound(problem, earliest.starts()));
    }
    return new Precheck(
        bound,
        stop.getAsBoolean()
            ? Optional.empty()
            : clashingPins(problem)
                .or(() -> WindowOverload.find(problem, earliest.starts(), stop)));
  }

  /** Returns the amount times the time that a use takes, at the least. */
  static long energy(Problem problem, int task, int use) {
    Demand demand = problem.demand(use);
    long duration = problem.duration(task);
    long energy = 0;
    for (int step = 0; step < demand.stepCount() && demand.from(step) < duration; step++) {
      energy += demand.amount(step) * (demand.until(step, duration) - demand.from(step));
    }
    return energy;
  }

  /** A resource works no sooner than its first task can start, and no faster than at its peak. */
  private static long loadBound(Problem problem, long[] earliest) {
    long[] load = new long[problem.resourceCount()];
    long[] opens = new long[load.length];
    Arrays.fill(opens, Problem.NEVER);
    for (int task = 0; task < earliest.length; task++) {
      for (int use = problem.firstUse(task); use < problem.firstUse(task + 1); use++) {
        int resource = problem.resourceOf(use);
        load[resource] += energy(problem, task, use);
        opens[resource] = Math.min(opens[resource], earliest[task]);
      }
    }
    long bound = 0;
    for (int resource = 0; resource < load.length; resource++) {
      long peak = problem.supply(resource).peak();
      if (load[resource] > 0 && peak > 0) {
        long length = LongMath.divide(load[resource], peak, RoundingMode.CEILING);
        bound = Math.max(bound, opens[resource] + length);
      }
    }
    return bound;
  }

  /** The pinned tasks alone must be a valid part of a schedule. */
  private static Optional<String> clashingPins(Problem problem) {
    if (!problem.has(Feature.PINS)) {
      return Optional.empty();
    }
    long[] pins = new long[problem.taskCount()];
    Arrays.setAll(pins, problem::pin);
    return Rules.check(problem, pins).stream()
        .findFirst()
        .map(Breach::message)
        .map(message -> "Fixed starts clash: " + message + ".");
  }
}
