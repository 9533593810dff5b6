package io.takt.twoproc.internal;

import static io.takt.twoproc.internal.ClosureStrip.COLUMNS;
import static io.takt.twoproc.internal.ClosureStrip.WORDS;

import java.util.Arrays;

/**
 * The modified deadlines of a strip's columns, latest first, and the limit that they set on a job
 * which leads to some of them.
 *
 * <p>Rank a job's descendants from 1, earliest deadline first. The one of rank {@code g} and
 * deadline {@code x} makes the job end by {@code x - timeFor(g)}. Most words of a row are dismissed
 * whole, by a limit that none of their bits can go below.
 */
final class StripDeadlines {
  private static final long UNKNOWN = Long.MIN_VALUE;

  private final Workload workload;
  private final ClosureStrip strip;
  private final long[] deadlines = new long[COLUMNS];

  /** What each word would give with all its bits set, by the count of jobs in a part-full round. */
  private final long[] fullWordLimits;

  private int columns;

  StripDeadlines(Workload workload, ClosureStrip strip) {
    this.workload = workload;
    this.strip = strip;
    this.fullWordLimits = new long[WORDS * workload.machines];
    clear();
  }

  void clear() {
    strip.clear();
    Arrays.fill(fullWordLimits, UNKNOWN);
    columns = 0;
  }

  boolean isFull() {
    return columns == COLUMNS;
  }

  /** Adds a column whose deadline is no later than that of any other. */
  void add(int job, long deadline) {
    strip.addColumn(job, columns);
    deadlines[columns++] = deadline;
  }

  /**
   * Returns the least of a limit and those that the job's row sets.
   *
   * @param rank how many of the job's descendants are more urgent than any column
   */
  long tighten(int job, int rank, long limit) {
    for (int word = (columns - 1) / Long.SIZE; word >= 0; word--) {
      long bits = strip.word(job, word);
      if (bits == 0) {
        continue;
      }
      int count = Long.bitCount(bits);
      if (bits == -1L) {
        limit = Math.min(limit, fullWordLimit(word, rank));
      } else if (mostUrgent(word, bits) - workload.timeFor(rank + count) < limit
          && (columns < (word + 1) * Long.SIZE || fullWordLimit(word, rank) < limit)) {
        limit = Math.min(limit, exactLimit(word, bits, rank));
      }
      rank += count;
    }
    return limit;
  }

  private long fullWordLimit(int word, int rank) {
    int rounds = rank / workload.machines;
    int rest = rank - rounds * workload.machines;
    int index = rest * WORDS + word;
    if (fullWordLimits[index] == UNKNOWN) {
      fullWordLimits[index] = exactLimit(word, -1L, rest);
    }
    return fullWordLimits[index] - rounds * workload.length;
  }

  private long exactLimit(int word, long bits, int rank) {
    long limit = Long.MAX_VALUE;
    long time = workload.timeFor(rank);
    int free = Math.floorMod(-rank, workload.machines);
    for (; bits != 0; bits ^= Long.highestOneBit(bits)) {
      if (free-- == 0) {
        free = workload.machines - 1;
        time += workload.length;
      }
      limit = Math.min(limit, mostUrgent(word, bits) - time);
    }
    return limit;
  }

  private long mostUrgent(int word, long bits) {
    return deadlines[(word + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(bits)];
  }
}
