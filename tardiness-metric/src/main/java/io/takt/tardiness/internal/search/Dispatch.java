package io.takt.tardiness.internal.search;

import io.takt.tardiness.internal.core.JobHeap;
import io.takt.tardiness.internal.core.Jobs;
import io.takt.tardiness.internal.core.Orders;
import java.util.Arrays;

/** Dispatching rules in O(n log n). They never idle while a job waits, and ignore deadlines. */
public final class Dispatch {
  private Dispatch() {}

  /** Returns the order that always starts the released job with the least key. */
  public static int[] byPriority(Jobs jobs, long[] key) {
    int[] byRelease = Orders.sortedBy(jobs.release);
    JobHeap waiting = new JobHeap(key);
    int[] order = new int[jobs.count];
    long time = 0;
    int released = 0;
    for (int at = 0; at < jobs.count; at++) {
      if (waiting.isEmpty()) {
        time = Math.max(time, jobs.release[byRelease[released]]);
      }
      while (released < jobs.count && jobs.release[byRelease[released]] <= time) {
        waiting.add(byRelease[released++]);
      }
      order[at] = waiting.poll();
      time += jobs.length[order[at]];
    }
    return order;
  }

  /**
   * Returns the order of the weighted modified due date rule, which favours the least max(length,
   * due - now) / weight. Of the jobs that can still be on time, only the most pressed competes.
   */
  public static int[] byModifiedDueDate(Jobs jobs) {
    long[] latestStart = new long[jobs.count];
    long[] lengthPerWeight = new long[jobs.count];
    Arrays.setAll(latestStart, job -> jobs.due[job] - jobs.length[job]);
    // Doubles that are not negative sort as their bits do.
    Arrays.setAll(
        lengthPerWeight, job -> Double.doubleToLongBits(priority(jobs, job, jobs.due[job])));
    int[] byRelease = Orders.sortedBy(jobs.release);
    JobHeap early = new JobHeap(latestStart);
    JobHeap late = new JobHeap(lengthPerWeight);
    int[] order = new int[jobs.count];
    long time = 0;
    int released = 0;
    for (int at = 0; at < jobs.count; at++) {
      if (released == at) {
        time = Math.max(time, jobs.release[byRelease[released]]);
      }
      while (released < jobs.count && jobs.release[byRelease[released]] <= time) {
        early.add(byRelease[released++]);
      }
      while (!early.isEmpty() && latestStart[early.peek()] <= time) {
        late.add(early.poll());
      }
      boolean takeEarly =
          late.isEmpty()
              || (!early.isEmpty()
                  && priority(jobs, early.peek(), time) < priority(jobs, late.peek(), time));
      order[at] = takeEarly ? early.poll() : late.poll();
      time += jobs.length[order[at]];
    }
    return order;
  }

  private static double priority(Jobs jobs, int job, long time) {
    return jobs.weight[job] == 0
        ? Double.MAX_VALUE
        : (double) Math.max(jobs.length[job], jobs.due[job] - time) / jobs.weight[job];
  }
}
