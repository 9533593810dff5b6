package io.takt.shop.internal.solver;

import io.takt.model.Instance;
import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;

class JobShopSearchConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new JobShopSearchSolver();
  }

  @Override
  protected boolean mustProve(Instance instance) {
    return true;
  }
}
