package io.takt.tardiness.internal.metric;

import io.takt.tardiness.internal.core.Jobs;
import java.math.BigDecimal;

/** The objectives for which the solvable classes are known. */
public enum Goal {
  /** Total tardiness with one weight for all jobs. */
  TARDINESS("total tardiness"),
  WEIGHTED_TARDINESS("total weighted tardiness"),
  MAX_LATENESS("maximum lateness");

  private final String text;

  Goal(String text) {
    this.text = text;
  }

  /** Returns the kind of tardiness that the jobs' weights make. */
  public static Goal tardinessOf(Jobs jobs) {
    return Jobs.allEqual(jobs.weight) ? TARDINESS : WEIGHTED_TARDINESS;
  }

  /** Returns the objective's name for a message. */
  public String text() {
    return text;
  }

  /** Returns the objective value of an order. */
  public long cost(Jobs jobs, int[] order) {
    return this == MAX_LATENESS ? jobs.maxLateness(order) : jobs.tardiness(order);
  }

  /** Returns the objective's Lipschitz constants. */
  public Sensitivity sensitivity(Jobs jobs) {
    return this == MAX_LATENESS
        ? Sensitivity.ofMaxLateness()
        : Sensitivity.ofTardiness(jobs.count, job -> BigDecimal.valueOf(jobs.weight[job]));
  }
}
