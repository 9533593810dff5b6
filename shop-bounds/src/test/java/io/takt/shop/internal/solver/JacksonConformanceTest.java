package io.takt.shop.internal.solver;

import io.takt.model.Instance;
import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;

class JacksonConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new JacksonSolver();
  }

  @Override
  protected boolean mustProve(Instance instance) {
    return true;
  }
}
