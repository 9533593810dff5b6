package io.takt.tardiness.internal.solver;

import io.takt.spi.Applicability;
import io.takt.spi.Feature;
import io.takt.tardiness.internal.core.Jobs;
import io.takt.tardiness.internal.exact.Lawler;
import io.takt.tardiness.internal.metric.Goal;
import io.takt.tardiness.internal.search.Dispatch;

/** Runs {@link Lawler}. */
public final class LawlerSolver extends MachineSolver {
  /** Creates the solver. */
  public LawlerSolver() {
    super(
        "lawler",
        "One machine, total tardiness, a common release: Lawler's decomposition; exact",
        Feature.TOTAL_TARDINESS,
        Feature.WEIGHTS);
  }

  @Override
  Applicability fit(MachineView view, String name) {
    if (view.goal != Goal.TARDINESS) {
      return Applicability.no("needs equal weights");
    }
    if (!Jobs.allEqual(view.jobs.release)) {
      return Applicability.no("needs all jobs to be released together");
    }
    return view.jobs.count > Lawler.MAX_JOBS
        ? Applicability.no("takes at most " + Lawler.MAX_JOBS + " jobs")
        : Applicability.exact(name, Applicability.Fit.CLOSE);
  }

  @Override
  void order(Run run) {
    run.offer(Dispatch.byModifiedDueDate(run.jobs));
    Lawler.solve(run.jobs, run).ifPresent(run::offerOptimum);
  }
}
