package io.takt.internal.run;

import org.jspecify.annotations.Nullable;

/** A checked schedule, its objective and who found it. The starts are never changed. */
final class Incumbent {
  final long[] starts;
  final long objective;
  final String solver;

  Incumbent(long[] starts, long objective, String solver) {
    this.starts = starts;
    this.objective = objective;
    this.solver = solver;
  }

  /** Returns the better of two, and on a tie the one that is held. */
  static @Nullable Incumbent better(@Nullable Incumbent held, @Nullable Incumbent other) {
    return held == null || (other != null && other.objective < held.objective) ? other : held;
  }
}
