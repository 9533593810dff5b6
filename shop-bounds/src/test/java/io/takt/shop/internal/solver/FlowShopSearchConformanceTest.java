package io.takt.shop.internal.solver;

import io.takt.model.Instance;
import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;

class FlowShopSearchConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new FlowShopSearchSolver();
  }

  @Override
  protected boolean mustProve(Instance instance) {
    return instance.isPermutation() || instance.problem().firstTask(1) <= 3;
  }
}
