package io.takt.resource.internal.chain;

import io.takt.resource.internal.decode.Stopped;
import io.takt.spi.SolveContext;

/** Accounts for the work and memory of a dynamic program, and ends it when either runs out. */
final class Meter {
  /** States between two looks at the stop signal. */
  private static final int POLL_INTERVAL = 512;

  /** States that cost about as much as building one schedule. */
  private static final int STATES_PER_WORK_UNIT = 64;

  /** Ends a program that needs more memory than it may have. */
  static final class OutOfRoom extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfRoom() {
      super(null, null, false, false);
    }
  }

  private final SolveContext context;
  private int untilPoll = POLL_INTERVAL;
  private long states;
  private long reserved;

  Meter(SolveContext context) {
    this.context = context;
  }

  /** Counts one state, or a like amount of work. Throws {@link Stopped} when it is time to stop. */
  void tick() {
    if (--untilPoll == 0) {
      untilPoll = POLL_INTERVAL;
      context.spend(POLL_INTERVAL / STATES_PER_WORK_UNIT);
      Stopped.check(context);
    }
  }

  void countStates(int expanded) {
    states += expanded;
  }

  long states() {
    return states;
  }

  /** Reserves memory that is about to be allocated. Throws {@link OutOfRoom} if there is none. */
  void reserve(long bytes) {
    if (!context.reserve(bytes)) {
      throw new OutOfRoom();
    }
    reserved += bytes;
  }

  long reserved() {
    return reserved;
  }

  /** Releases what was reserved since {@link #reserved} returned the given figure. */
  void releaseDownTo(long bytes) {
    context.release(reserved - bytes);
    reserved = bytes;
  }
}
