package io.takt.internal.ticks;

import com.google.common.math.LongMath;
import io.takt.spi.Problem;
import io.takt.spi.Supply;

/**
 * How late a best schedule can end. After the last release, pin and one-off change of supply, an
 * idle stretch as long as the common period of all supplies can be cut out of any schedule. So some
 * best schedule has no such stretch, and at most one shorter one before each task.
 *
 * @param busy the last event plus all work: the cap if no supply repeats
 * @param value the cap
 * @param proven false if the supplies have no common period of a usable length
 */
record TimeCap(long busy, long value, boolean proven) {
  /** A common period this many times longer than the longest one is not worth its overflow. */
  private static final long MOST_PERIODS = 1_000;

  static TimeCap of(Problem problem) {
    long lastEvent = 0;
    long work = 0;
    for (int task = 0; task < problem.taskCount(); task++) {
      lastEvent = Math.max(lastEvent, problem.taskRelease(task));
      lastEvent = Math.max(lastEvent, problem.isPinned(task) ? problem.pin(task) : 0);
      work = Math.addExact(work, problem.duration(task));
    }
    long longest = 0;
    long common = 1;
    long clockCycle = 0;
    for (int resource = 0; resource < problem.resourceCount(); resource++) {
      Supply supply = problem.supply(resource);
      lastEvent = Math.max(lastEvent, supply.settledFrom());
      long period = supply instanceof WeeklySupply weekly ? weekly.week() : supply.recurrence();
      if (period > 0) {
        longest = Math.max(longest, period);
        common = LongMath.saturatedMultiply(common / LongMath.gcd(common, period), period);
        clockCycle = Math.max(clockCycle, supply.recurrence() - period);
      }
    }
    long busy = Math.addExact(lastEvent, work);
    if (longest == 0) {
      return new TimeCap(busy, busy, true);
    }
    boolean proven = clockCycle == 0 && common / longest <= MOST_PERIODS;
    long gap = proven ? common : Math.multiplyExact(2, longest);
    long waiting = Math.addExact(Math.multiplyExact(gap, problem.taskCount()), 2 * clockCycle);
    return new TimeCap(busy, Math.addExact(busy, waiting), proven);
  }
}
