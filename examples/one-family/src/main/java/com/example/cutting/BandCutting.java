package com.example.cutting;

import io.takt.model.Instance;
import io.takt.model.Objective;
import io.takt.solve.Result;
import io.takt.solve.Scheduler;
import io.takt.spi.Solver;
import io.takt.twoproc.DeadlinePlan;
import io.takt.twoproc.TwoProcessors;

/** Plans four cuts of 30 minutes on two saws: through the typed API, and through the scheduler. */
public final class BandCutting {
  private BandCutting() {}

  static Instance orders(int hoopsDeadline) {
    return Instance.builder()
        .objective(Objective.FEASIBILITY)
        .resource("saws", 2)
        .job("coil", job -> job.task(30, "saws"))
        .job("straps", job -> job.task(30, "saws").after("coil").deadline(90))
        .job("ties", job -> job.task(30, "saws").after("coil").deadline(120))
        .job("hoops", job -> job.task(30, "saws").after("straps").deadline(hoopsDeadline))
        .build();
  }

  /** Prints a plan, and why a tighter one is impossible. */
  public static void main(String[] args) {
    DeadlinePlan plan = TwoProcessors.plan(orders(120));
    System.out.println("Saw of each order: " + plan.machines());
    System.out.println("Every deadline could be " + plan.slack() + " minutes earlier.");

    Scheduler scheduler = Scheduler.create();
    System.out.println("Solvers: " + scheduler.solvers().stream().map(Solver::id).toList());
    Result rushed = scheduler.solve(orders(60));
    System.out.println(rushed.status() + ": " + rushed.reason().orElse(""));
  }
}
