package io.takt.solve;

import java.util.Locale;

/** Why a solve ended. Later releases may add constants. */
public enum StopReason {
  /** There is a proof, or every solver that applies has returned. */
  FINISHED,
  /** The time ran out. */
  TIME_LIMIT,
  /** The work limit was reached. */
  WORK_LIMIT,
  /** Every solver has returned, and one of them was refused memory. */
  MEMORY_LIMIT,
  /** The caller cancelled the solve, or interrupted its thread. */
  CANCELLED;

  /** Returns the name in files, such as {@code time-limit}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
