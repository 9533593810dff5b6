package io.takt.testkit;

import io.takt.model.Instance;
import io.takt.spi.Feature;
import io.takt.spi.Solver;
import java.util.Set;

/** The suite passes a solver that is right by Jackson's rule. */
class SoundSolverTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new ToySolver(
        Set.of(Feature.MAX_LATENESS, Feature.ZERO_DURATIONS), ToySolver::proveByDueDate);
  }

  @Override
  protected boolean mustProve(Instance instance) {
    return true;
  }
}
