package io.takt.tardiness;

import io.takt.tardiness.internal.core.Effort;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** The effort of a direct call: until the thread is interrupted, within a share of the heap. */
final class CallerEffort implements Effort {
  /** A call may take this part of the heap that is free when it starts. */
  private static final int HEAP_DIVISOR = 3;

  private final Thread caller = Thread.currentThread();
  private long bytesLeft;

  private CallerEffort() {
    Runtime runtime = Runtime.getRuntime();
    bytesLeft = (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory()) / HEAP_DIVISOR;
  }

  /**
   * Runs an algorithm that gives nothing if it is stopped or out of memory, and throws for that.
   */
  static <T> T run(Function<Effort, Optional<T>> algorithm) {
    CallerEffort effort = new CallerEffort();
    return algorithm
        .apply(effort)
        .orElseThrow(
            () ->
                effort.caller.isInterrupted()
                    ? new CancellationException("interrupted before an optimal order was found")
                    : new IllegalStateException(
                        "an optimal order needs more than a third of the free heap; raise -Xmx, or"
                            + " use the Scheduler, which returns its best order so far"));
  }

  @Override
  public boolean exhaustedAfter(long steps) {
    return caller.isInterrupted();
  }

  @Override
  public boolean reserve(long bytes) {
    boolean granted = bytes <= bytesLeft;
    bytesLeft -= granted ? bytes : 0;
    return granted;
  }

  @Override
  public void release(long bytes) {
    bytesLeft += bytes;
  }
}
