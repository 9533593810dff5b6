package io.takt.blocking.internal;

import io.takt.model.Instance;
import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;

class GilmoreGomoryConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new GilmoreGomorySolver();
  }

  @Override
  protected boolean mustProve(Instance instance) {
    return true;
  }
}
