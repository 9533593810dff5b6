package io.takt.spi;

/**
 * What a task takes from one resource, as steps counted from its start. Neighbouring steps differ,
 * and the last holds until the task leaves. Takt implements this interface.
 */
public interface Demand {
  /** Returns the number of steps: 1 for a constant demand. */
  int stepCount();

  /** Returns when a step begins, counted from the task's start. The first begins at 0. */
  long from(int step);

  /** Returns a step's amount. */
  long amount(int step);

  /** Returns the largest amount. */
  long peak();

  /** Returns when a step ends, counted from the start of a task that holds for this long. */
  default long until(int step, long length) {
    return step + 1 < stepCount() ? Math.min(from(step + 1), length) : length;
  }
}
