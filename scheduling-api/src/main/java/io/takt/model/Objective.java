package io.takt.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a schedule should minimise. Later releases may add constants. */
public enum Objective {
  /** The time at which the last job ends. */
  MAKESPAN,
  /** The sum, over jobs with a due date, of weight times the time by which the job is late. */
  TOTAL_TARDINESS,
  /** The largest end less due date among jobs that have one. It may be negative. */
  MAX_LATENESS,
  /** Nothing: every valid schedule has the value 0. */
  FEASIBILITY;

  /** Returns the name in files and on the command line, such as {@code total-tardiness}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the objective with this {@link #id}, if there is one. */
  public static Optional<Objective> byId(String id) {
    return Arrays.stream(values()).filter(objective -> objective.id().equals(id)).findFirst();
  }
}
