package io.takt.spi;

/**
 * A resource's capacity over time, from time 0. It may go on changing for ever, so it is walked
 * step by step: {@code for (long t = from; t < to; t = supply.nextStep(t))}. Each call costs a
 * binary search; a hot loop copies the steps that it needs. Takt implements this interface, and it
 * is safe to share between threads.
 */
public interface Supply {
  /** Returns the capacity from this time, which is not negative, until the next step. */
  long amountAt(long time);

  /**
   * Returns when the step that holds at this time ends, or {@link Problem#NEVER} if it is the last.
   * In a repeating supply the next step may have the same amount.
   */
  long nextStep(long time);

  /** Returns an amount that the capacity never exceeds. */
  long peak();

  /** Returns a time from which the capacity is constant, or only repeats. */
  long settledFrom();

  /**
   * Returns 0 if the capacity ends up constant, and otherwise a length such that a stretch of
   * capacity that comes at all after {@link #settledFrom} begins within this of any time after it.
   */
  long recurrence();

  /** Returns whether the capacity never changes. */
  default boolean isConstant() {
    return nextStep(0) == Problem.NEVER;
  }

  /**
   * Returns the earliest time, not before {@code from}, from which there is this much for this
   * long, or {@link Problem#NEVER} if there is none.
   */
  default long earliestFit(long from, long duration, long amount) {
    if (duration == 0) {
      return from;
    }
    long lastStart = Math.max(from, settledFrom()) + recurrence();
    long start = from;
    long time = from;
    while (start <= lastStart) {
      long next = nextStep(time);
      if (amountAt(time) < amount) {
        start = next;
      } else if (next - start >= duration || time > lastStart + recurrence()) {
        return start;
      }
      time = next;
    }
    return Problem.NEVER;
  }
}
