package io.takt.resource.exact;

import io.takt.model.Instance;
import io.takt.resource.internal.chain.UnitChainDpSolver;
import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;

class UnitChainDpConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new UnitChainDpSolver();
  }

  @Override
  protected boolean mustProve(Instance instance) {
    return true;
  }
}
