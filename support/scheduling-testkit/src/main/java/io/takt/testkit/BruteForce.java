package io.takt.testkit;

import io.takt.model.Instance;
import io.takt.spi.Problem;
import io.takt.testkit.internal.Enumeration;
import io.takt.testkit.internal.Rules;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The true answer to any small instance, for tests. It shares no code with the checker or a solver.
 *
 * <p>It tries every way to resolve every conflict, so it also finds schedules that delay a task on
 * purpose. Its time does not depend on the time unit, but is exponential in the number of tasks:
 * milliseconds up to about 7 jobs on one machine or in a flow shop, and seconds a little beyond.
 */
public final class BruteForce {
  private BruteForce() {}

  /** Returns the least objective in the instance's units, or nothing if no schedule exists. */
  public static Optional<BigDecimal> optimum(Instance instance) {
    Problem problem = instance.problem();
    return optimum(problem).stream().mapToObj(problem::toObjective).findAny();
  }

  /** Returns the least objective in ticks, or nothing if no schedule exists. */
  public static OptionalLong optimum(Problem problem) {
    return bestStarts(problem).stream().mapToLong(problem::objectiveOf).findAny();
  }

  /** Returns the task starts of a best schedule, in ticks, or nothing if no schedule exists. */
  public static Optional<long[]> bestStarts(Problem problem) {
    return Enumeration.improvingSchedules(problem).stream().reduce((worse, better) -> better);
  }

  /** Returns whether these task starts, in ticks, keep every rule. It takes quadratic time. */
  public static boolean isValid(Problem problem, long[] starts) {
    return new Rules(problem).fault(starts).isEmpty();
  }
}
