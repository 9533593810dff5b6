package io.takt.twoproc.internal;

/** One step in a proof that no schedule exists. */
sealed interface Argument {
  /** The jobs that must end by {@link #by}, by their own deadlines or by further arguments. */
  int[] jobs();

  long by();

  /** These jobs cannot start before {@code from}, and are more than fit before {@code by}. */
  @SuppressWarnings("ArrayRecordComponent") // Read once, never compared.
  record Overfull(long from, long by, int[] jobs) implements Argument {}

  /** The job must end by {@code limit}, to leave time for these descendants of it. */
  @SuppressWarnings("ArrayRecordComponent") // Read once, never compared.
  record Successors(int job, long limit, long by, int[] jobs) implements Argument {}

  /**
   * The job must end by {@code limit}. Each of these others is a descendant of it or is released at
   * {@code from} or later, and they are more than fit between {@code from} and {@code by}.
   */
  @SuppressWarnings("ArrayRecordComponent") // Read once, never compared.
  record Crowd(int job, long limit, long from, long by, int[] jobs) implements Argument {}
}
