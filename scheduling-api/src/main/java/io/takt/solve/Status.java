package io.takt.solve;

import java.util.Locale;

/** What is known at the end of a solve. */
public enum Status {
  /** There is a schedule, and a proof that none is better. */
  OPTIMAL,
  /** There is a schedule, and a lower bound below its objective. */
  FEASIBLE,
  /** There is a proof that no schedule exists. */
  INFEASIBLE,
  /** There is neither a schedule nor a proof that none exists. */
  UNKNOWN;

  /** Returns the name in files, such as {@code optimal}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
