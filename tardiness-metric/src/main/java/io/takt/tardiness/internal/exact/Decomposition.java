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
  private final Places ofLongest;
  private final Places ofFirstDue;

  /** Where a pivot stands, and the positions that it can take, rising, with its end in each. */
  static final class Places {
    final int[] positions;
    final long[] ends;
    int pivot;
    int count;

    private Places(int capacity) {
      this.positions = new int[capacity];
      this.ends = new long[capacity];
    }

    private void reset(int newPivot) {
      pivot = newPivot;
      count = 0;
    }

    private void add(int position, long end) {
      positions[count] = position;
      ends[count++] = end;
    }
  }

  /** The jobs have positive lengths, and are numbered by due date with ties by length. */
  Decomposition(Jobs jobs, int[] order) {
    this.length = jobs.length;
    this.due = jobs.due;
    this.order = order;
    this.ofLongest = new Places(jobs.count);
    this.ofFirstDue = new Places(jobs.count);
  }

  /**
   * Splits the jobs from position {@code from} up to, but not including, {@code to}, given which is
   * the last of the longest. The result holds until the next call.
   */
  Places split(int from, int to, long start, int longest) {
    placeLongest(from, to, start, longest);
    boolean secondIsBetter =
        ofLongest.count > 1
            && ofLongest.pivot != from
            && placeFirstDue(from, to, start)
            && ofFirstDue.count < ofLongest.count;
    return secondIsBetter ? ofFirstDue : ofLongest;
  }

  private void placeLongest(int from, int to, long start, int longest) {
    long end = start + length[longest];
    int pivot = from;
    while (order[pivot] != longest) {
      end += length[order[pivot++]];
    }
    ofLongest.reset(pivot);
    long earliestEnd = Long.MIN_VALUE;
    // The cost of the due date order with the pivot moved here, less its cost with the pivot
    // unmoved.
    long change = 0;
    long leastChange = 0;
    for (int at = pivot; at + 1 < to; at++) {
      int next = order[at + 1];
      long later = end + length[next];
      long step =
          tardiness(longest, later)
              - tardiness(longest, end)
              + tardiness(next, later - length[longest])
              - tardiness(next, later);
      if (end < due[next] && end >= earliestEnd && step >= 0 && change <= leastChange) {
        ofLongest.add(at, end);
      }
      leastChange = Math.min(leastChange, change);
      change += step;
      earliestEnd = Math.max(earliestEnd, due[next] + length[next]);
      end = later;
    }
    if (end >= earliestEnd && change <= leastChange) {
      ofLongest.add(to - 1, end);
    }
  }

  /**
   * Only shorter jobs go before the job due first, and they qualify in due date order. A position
   * that would take a job from behind a longer one leaves no two stretches, and so no split.
   */
  private boolean placeFirstDue(int from, int to, long start) {
    long ownLength = length[order[from]];
    long end = start + ownLength;
    long earliestEnd = Long.MIN_VALUE;
    int ahead = 0;
    int lastAhead = from;
    ofFirstDue.reset(from);
    for (int at = from + 1; at <= to; at++) {
      if (at < to && length[order[at]] >= ownLength) {
        continue;
      }
      if (end >= earliestEnd && (at == to || end < due[order[at]])) {
        if (lastAhead != from + ahead) {
          return false;
        }
        ofFirstDue.add(lastAhead, end);
      }
      if (at < to) {
        end += length[order[at]];
        earliestEnd = Math.max(earliestEnd, due[order[at]] + length[order[at]]);
        lastAhead = at;
        ahead++;
      }
    }
    return true;
  }

  private long tardiness(int job, long end) {
    return Math.max(0, end - due[job]);
  }
}
