package io.takt.shop.internal.solver;

import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;

class SevastyanovJobConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new SevastyanovJobSolver();
  }
}
