package io.takt.twoproc.internal;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Counts the steps of a computation, and now and then asks whether to abandon it. */
public final class Pulse {
  /** Steps, of one job or arc each, between two questions: about a millisecond. */
  private static final int STEPS_PER_QUESTION = 8192;

  private final BooleanSupplier shouldStop;
  private long steps;

  public Pulse(BooleanSupplier shouldStop) {
    this.shouldStop = shouldStop;
  }

  /** Counts steps, and throws {@link CancellationException} if it is time to stop. */
  void beat(int count) {
    steps += count;
    if (steps >= STEPS_PER_QUESTION) {
      steps = 0;
      if (shouldStop.getAsBoolean()) {
        throw new CancellationException("stopped before the plan was complete");
      }
    }
  }
}
