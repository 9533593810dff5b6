package io.takt.shop.internal;

/** Where an algorithm reports its effort and learns that it must stop. */
@FunctionalInterface
public interface Pace {
  /** For callers that always want the finished answer. */
  Pace UNLIMITED = steps -> false;

  /**
   * Counts {@code steps} passes through an inner loop, and tells whether to stop. Once the answer
   * is yes, it stays yes.
   */
  boolean stopAfter(long steps);
}
