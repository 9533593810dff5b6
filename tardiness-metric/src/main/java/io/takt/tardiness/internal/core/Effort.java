package io.takt.tardiness.internal.core;

/** What an algorithm may spend. The algorithms know nothing else of the solve that runs them. */
public interface Effort {
  /** Never runs out, and grants any memory: for small problems only. */
  Effort UNLIMITED = steps -> false;

  /**
   * Records work, and returns whether the algorithm must stop. Once true, it stays true.
   *
   * @param steps the work since the last call, in passes of an inner loop
   */
  boolean exhaustedAfter(long steps);

  /** Asks for memory, and returns whether it may be allocated. */
  default boolean reserve(long bytes) {
    return true;
  }

  /** Gives back memory that {@link #reserve} granted. */
  default void release(long bytes) {}

  /** Returns a share of this effort that also runs out after the given number of steps. */
  default Effort limitedTo(long maxSteps) {
    Effort whole = this;
    return new Effort() {
      private long left = maxSteps;

      @Override
      public boolean exhaustedAfter(long steps) {
        left -= steps;
        return whole.exhaustedAfter(steps) || left < 0;
      }

      @Override
      public boolean reserve(long bytes) {
        return whole.reserve(bytes);
      }

      @Override
      public void release(long bytes) {
        whole.release(bytes);
      }
    };
  }
}
