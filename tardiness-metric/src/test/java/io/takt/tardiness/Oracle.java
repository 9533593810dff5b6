package io.takt.tardiness;

import io.takt.tardiness.internal.core.Jobs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;

/** Optima by brute force: every set of jobs, with every time at which it can end. */
public final class Oracle {
  private Oracle() {}

  /** Returns the least weighted tardiness, or nothing if the deadlines cannot be met. */
  public static OptionalLong tardiness(Jobs jobs) {
    return optimum(jobs, false);
  }

  /** Returns the least maximum lateness, or nothing if the deadlines cannot be met. */
  public static OptionalLong maxLateness(Jobs jobs) {
    return optimum(jobs, true);
  }

  private static OptionalLong optimum(Jobs jobs, boolean lateness) {
    List<Map<Long, Long>> costByEnd = new ArrayList<>();
    costByEnd.add(Map.of(0L, lateness ? Long.MIN_VALUE : 0));
    for (int set = 1; set < 1 << jobs.count; set++) {
      Map<Long, Long> costs = new TreeMap<>();
      for (int last = 0; last < jobs.count; last++) {
        if ((set & 1 << last) != 0) {
          for (Map.Entry<Long, Long> before : costByEnd.get(set ^ 1 << last).entrySet()) {
            long end = Math.max(before.getKey(), jobs.release[last]) + jobs.length[last];
            long late = end - jobs.due[last];
            long cost =
                lateness
                    ? Math.max(before.getValue(), late)
                    : before.getValue() + jobs.weight[last] * Math.max(0, late);
            if (end <= jobs.deadline[last]) {
              costs.merge(end, cost, Math::min);
            }
          }
        }
      }
      costByEnd.add(costs);
    }
    return costByEnd.get(costByEnd.size() - 1).values().stream().mapToLong(cost -> cost).min();
  }
}
