package io.takt.resource.exact;

import io.takt.model.Instance;
import io.takt.resource.internal.chain.ChainDpSolver;
import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;

class ChainDpConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new ChainDpSolver();
  }

  @Override
  protected boolean mustProve(Instance instance) {
    return true;
  }
}
