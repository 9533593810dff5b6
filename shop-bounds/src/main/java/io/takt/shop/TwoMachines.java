package io.takt.shop;

import io.takt.model.Instance;
import io.takt.model.Schedule;
import io.takt.shop.internal.solver.JacksonSolver;
import io.takt.shop.internal.solver.JohnsonSolver;

/**
 * Schedules with the least makespan for two machines, in linear time. The objective must be the
 * makespan and all jobs ready at time 0, with no deadlines, pins, precedence or closed periods.
 */
public final class TwoMachines {
  private TwoMachines() {}

  /**
   * Solves a flow shop of two machines by Johnson's rule (1954).
   *
   * @throws IllegalArgumentException if the instance is anything else; the message says why
   */
  public static Schedule flowShop(Instance instance) {
    return Rules.schedule(instance, new JohnsonSolver(), JohnsonSolver::starts);
  }

  /**
   * Solves a job shop of at most two machines, neither visited twice by a job, by Jackson's rule
   * (1956).
   *
   * @throws IllegalArgumentException if the instance is anything else; the message says why
   */
  public static Schedule jobShop(Instance instance) {
    return Rules.schedule(instance, new JacksonSolver(), JacksonSolver::starts);
  }
}
