package io.takt.internal.run;

/** The bytes that all solves of one scheduler may reserve between them. */
public final class MemoryBudget {
  private final long total;
  private long reserved;

  /** Makes a budget of this many bytes. */
  public MemoryBudget(long total) {
    this.total = total;
  }

  /** Returns the size of the budget. */
  public long total() {
    return total;
  }

  synchronized boolean reserve(long bytes) {
    boolean fits = bytes <= total - reserved;
    reserved += fits ? bytes : 0;
    return fits;
  }

  synchronized void release(long bytes) {
    reserved -= bytes;
  }

  synchronized long available() {
    return total - reserved;
  }
}
