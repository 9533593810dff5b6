package io.takt.shop.internal.solver;

import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;

class SevastyanovFlowConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new SevastyanovFlowSolver();
  }
}
