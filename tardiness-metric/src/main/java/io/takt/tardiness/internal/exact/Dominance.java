package io.takt.tardiness.internal.exact;

import io.takt.tardiness.internal.core.Jobs;

/**
 * Rules that cut the tree of prefixes without cutting every optimum.
 *
 * <p>They combine safely with each other and with a memo. The choice of next jobs depends only on
 * the jobs left and the time, and keeps a best continuation. A prefix is called beaten only if
 * another is strictly cheaper, so that no optimal order starts with it.
 */
final class Dominance {
  /** Positions rearranged at the end of a prefix: more cut more nodes, at a quadratic price. */
  private static final int LOOK_BACK = 12;

  private final Prefix prefix;
  private final Jobs jobs;
  private final int[] order;
  private final boolean hasDeadlines;

  Dominance(Prefix prefix) {
    this.prefix = prefix;
    this.jobs = prefix.jobs;
    this.order = prefix.order;
    this.hasDeadlines = jobs.hasDeadlines();
  }

  /** Writes the jobs worth trying next, and returns how many there are. */
  int nextJobs(int[] target) {
    long now = prefix.free[prefix.size];
    long firstEnd = Long.MAX_VALUE;
    long startOfFirstEnd = now;
    boolean allReleased = true;
    for (int at = prefix.size; at < jobs.count; at++) {
      int job = order[at];
      long end = jobs.end(job, now);
      if (end > jobs.deadline[job]) {
        return 0;
      }
      if (end < firstEnd) {
        firstEnd = end;
        startOfFirstEnd = end - jobs.length[job];
      }
      allReleased &= jobs.release[job] <= now;
    }
    int count = 0;
    for (int at = prefix.size; at < jobs.count; at++) {
      int job = order[at];
      long start = Math.max(now, jobs.release[job]);
      boolean anotherFitsBefore = start >= firstEnd && start > startOfFirstEnd;
      if (!anotherFitsBefore && !yields(job, start, allReleased)) {
        target[count++] = job;
      }
    }
    return count;
  }

  /**
   * Emmons's rule: a job yields to one that is no longer, no lighter and no less pressed. The jobs
   * between the two move up in the exchange, so all must be released unless the lengths are equal.
   */
  private boolean yields(int job, long start, boolean allReleased) {
    long length = jobs.length[job];
    long due = Math.max(jobs.due[job], start + length);
    for (int at = prefix.size; at < jobs.count; at++) {
      int other = order[at];
      if ((allReleased ? jobs.length[other] <= length : jobs.length[other] == length)
          && jobs.due[other] <= due
          && jobs.release[other] <= start
          && jobs.weight[other] >= jobs.weight[job]
          && jobs.deadline[other] <= jobs.deadline[job]
          && (jobs.length[other] < length || winsTie(other, job))) {
        return true;
      }
    }
    return false;
  }

  /** A strict order among jobs of one length, so that two never yield to each other. */
  private boolean winsTie(int first, int second) {
    if (jobs.weight[first] != jobs.weight[second]) {
      return jobs.weight[first] > jobs.weight[second];
    }
    return jobs.due[first] != jobs.due[second]
        ? jobs.due[first] < jobs.due[second]
        : first < second;
  }

  /** Returns whether one insertion or exchange at the end of the prefix gives a cheaper one. */
  boolean isBeaten(long nextStart) {
    int last = prefix.size - 1;
    for (int first = last - 1; first >= Math.max(0, last - LOOK_BACK); first--) {
      if (beats(first, last, first, last, -1, nextStart)
          || (first + 1 < last
              && (beats(first, last, first + 1, last, first, nextStart)
                  || beats(first, -1, first + 1, last + 1, first, nextStart)))) {
        return true;
      }
    }
    return false;
  }

  /** Tries, from position {@code first}: a head (or -1), a stretch, and a foot (or -1). */
  private boolean beats(int first, int head, int from, int to, int foot, long nextStart) {
    long time = prefix.free[first];
    long saving = prefix.cost[prefix.size] - prefix.cost[first];
    for (int step = head < 0 ? from : from - 1; step < (foot < 0 ? to : to + 1); step++) {
      int job = order[step < from ? head : step < to ? step : foot];
      time = jobs.end(job, time);
      saving -= jobs.cost(job, time);
      if (saving <= 0 || time > jobs.deadline[job]) {
        return false;
      }
    }
    long delay = time - nextStart;
    return delay <= 0 || (!hasDeadlines && delay * prefix.weightLeft < saving);
  }
}
