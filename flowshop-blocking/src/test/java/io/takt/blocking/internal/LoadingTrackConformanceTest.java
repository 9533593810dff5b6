package io.takt.blocking.internal;

import io.takt.model.Instance;
import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;

class LoadingTrackConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new LoadingTrackSolver();
  }

  @Override
  protected boolean mustProve(Instance instance) {
    return true;
  }
}
