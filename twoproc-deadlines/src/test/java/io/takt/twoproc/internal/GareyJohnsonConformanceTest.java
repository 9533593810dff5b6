package io.takt.twoproc.internal;

import io.takt.model.Instance;
import io.takt.model.Objective;
import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;
import io.takt.twoproc.TwoProcessors;

class GareyJohnsonConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new GareyJohnsonSolver();
  }

  @Override
  protected boolean mustProve(Instance instance) {
    return TwoProcessors.whyNot(instance).isEmpty()
        && instance.objective() != Objective.TOTAL_TARDINESS;
  }
}
