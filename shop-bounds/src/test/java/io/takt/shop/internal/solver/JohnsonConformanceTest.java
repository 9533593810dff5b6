package io.takt.shop.internal.solver;

import io.takt.model.Instance;
import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;

class JohnsonConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new JohnsonSolver();
  }

  @Override
  protected boolean mustProve(Instance instance) {
    return true;
  }
}
