package io.takt.tardiness.internal.exact;

import io.takt.tardiness.internal.core.Jobs;

/**
 * Chooses the job on which a total tardiness problem splits, and the positions that it can take.
 *
 * <p>A problem is a stretch of an array of jobs in due date order, with a start time. Moving the
 * <em>pivot</em> to the right, to one of a few positions, leaves independent problems on its two
 * sides. The pivot is the longest job (Lawler 1977), or the job due first if that has fewer
 * positions (Della Croce, Tadei, Baracco and Grosso 1998). Positions are eliminated by the rules of
 * Lawler, of Szwarc (1993), and of Chang, Lu, Tang and Yu (1995).
 */
final class Decomposition {
  private final long[] length;
  private final long[] due;
  private final int[] order;
  private final int[] positions;
  private final int[] rivalPositions;
  private int[] chosen;
  private int count;
  private int pivot;

  /** The jobs have positive lengths, and are numbered by due date with ties by length. */
  Decomposition(Jobs jobs, int[] order) {
    this.length = jobs.length;
    this.due = jobs.due;
    this.order = order;
    this.positions = new int[jobs.count];
    this.rivalPositions = new int[jobs.count];
    this.chosen = positions;
  }

  /** Splits the jobs from position {@code from} up to, but not including, {@code to}. */
  void split(int from, int to, long start) {
    chosen = positions;
    pivot = from;
    for (int at = from + 1; at < to; at++) {
      if (length[order[at]] >= length[order[pivot]]) {
        pivot = at;
      }
    }
    count = placeLongest(from, to, start);
    if (count > 1 && pivot != from) {
      int rivals = placeFirstDue(from, to, start);
      if (rivals < count) {
        chosen = rivalPositions;
        count = rivals;
        pivot = from;
      }
    }
  }

  /** Returns where the pivot stands. */
  int pivot() {
    return pivot;
  }

  /** Returns how many positions the pivot can take. */
  int count() {
    return count;
  }

  /** Copies the pivot's positions, in rising order. */
  void copyPositions(int[] target, int offset) {
    System.arraycopy(chosen, 0, target, offset, count);
  }

  private int placeLongest(int from, int to, long start) {
    int longest = order[pivot];
    long end = start;
    for (int at = from; at <= pivot; at++) {
      end += length[order[at]];
    }
    int found = 0;
    long earliestEnd = Long.MIN_VALUE;
    // The cost of the due date order with the pivot moved here, less its cost with the pivot
    // unmoved.
    long change = 0;
    long leastChange = 0;
    for (int at = pivot; ; at++) {
      boolean stands = end >= earliestEnd && change <= leastChange;
      if (at + 1 == to) {
        if (stands) {
          positions[found++] = at;
        }
        return found;
      }
      int next = order[at + 1];
      long later = end + length[next];
      long step =
          tardiness(longest, later)
              - tardiness(longest, end)
              + tardiness(next, later - length[longest])
              - tardiness(next, later);
      if (stands && end < due[next] && step >= 0) {
        positions[found++] = at;
      }
      leastChange = Math.min(leastChange, change);
      change += step;
      earliestEnd = Math.max(earliestEnd, due[next] + length[next]);
      end = later;
    }
  }

  /**
   * Only shorter jobs go before the job due first, and they qualify in due date order. A position
   * that would take a job from behind a longer one leaves no two stretches, and so no split.
   */
  private int placeFirstDue(int from, int to, long start) {
    long ownLength = length[order[from]];
    long end = start + ownLength;
    long earliestEnd = Long.MIN_VALUE;
    int ahead = 0;
    int lastAhead = from;
    int found = 0;
    for (int at = from + 1; at <= to; at++) {
      if (at < to && length[order[at]] >= ownLength) {
        continue;
      }
      if (end >= earliestEnd && (at == to || end < due[order[at]])) {
        if (lastAhead != from + ahead) {
          return Integer.MAX_VALUE;
        }
        rivalPositions[found++] = lastAhead;
      }
      if (at < to) {
        end += length[order[at]];
        earliestEnd = Math.max(earliestEnd, due[order[at]] + length[order[at]]);
        lastAhead = at;
        ahead++;
      }
    }
    return found;
  }

  private long tardiness(int job, long end) {
    return Math.max(0, end - due[job]);
  }
}
