package io.takt.internal.run;

import io.takt.solve.StopReason;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The reasons from outside to end a run: the clock, the work limit and cancellation. */
final class Limits {
  /** A length that stands for no limit, and leaves room to add to the clock. */
  static final long UNLIMITED = Long.MAX_VALUE / 4;

  private final AtomicBoolean cancelled;
  private final long began = System.nanoTime();
  private final long nanos;
  private volatile @Nullable StopReason reached;

  Limits(AtomicBoolean cancelled, long nanos) {
    this.cancelled = cancelled;
    this.nanos = nanos;
  }

  /** Returns limits that begin now and take a share of the time that is left. */
  Limits share(double share) {
    return new Limits(cancelled, nanos == UNLIMITED ? nanos : (long) (share * (nanos - elapsed())));
  }

  long elapsed() {
    return System.nanoTime() - began;
  }

  long nanos() {
    return nanos;
  }

  /** Ends the run, unless something else already has. */
  synchronized void reach(StopReason reason) {
    if (reached == null) {
      reached = reason;
    }
  }

  boolean isReached(long now) {
    if (reached == null) {
      if (cancelled.get()) {
        reach(StopReason.CANCELLED);
      } else if (now - began >= nanos) {
        reach(StopReason.TIME_LIMIT);
      }
    }
    return reached != null;
  }

  /** For the thread that called the solve: an interrupt cancels, and stays set. */
  boolean isReachedOrInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      cancelled.set(true);
    }
    return isReached(System.nanoTime());
  }

  @Nullable StopReason reason() {
    return reached;
  }
}
