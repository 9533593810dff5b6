package io.takt.blocking.internal;

import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;

class BlockingSearchConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new BlockingSearchSolver();
  }
}
