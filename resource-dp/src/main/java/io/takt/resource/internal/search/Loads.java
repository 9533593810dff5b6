package io.takt.resource.internal.search;

import io.takt.spi.Demand;
import io.takt.spi.Problem;
import java.util.Arrays;

/** Estimates of how much of the plant each job takes. They guide the search and prove nothing. */
final class Loads {
  /** How long the busiest resource needs for all its work, at its peak capacity. */
  final double bottleneck;

  /** Each job's work, priced by how busy each resource is. */
  final double[] ofJob;

  Loads(Problem problem) {
    double[] ofResource = new double[problem.resourceCount()];
    for (int task = 0; task < problem.taskCount(); task++) {
      for (int use = problem.firstUse(task); use < problem.firstUse(task + 1); use++) {
        ofResource[problem.resourceOf(use)] += load(problem, task, use);
      }
    }
    bottleneck = Math.max(1, Arrays.stream(ofResource).max().orElse(0));
    ofJob = new double[problem.jobCount()];
    for (int task = 0; task < problem.taskCount(); task++) {
      for (int use = problem.firstUse(task); use < problem.firstUse(task + 1); use++) {
        double busy = ofResource[problem.resourceOf(use)] / bottleneck;
        ofJob[problem.jobOf(task)] += busy * busy * load(problem, task, use);
      }
    }
  }

  private static double load(Problem problem, int task, int use) {
    Demand demand = problem.demand(use);
    double energy = 0;
    for (int step = 0; step < demand.stepCount(); step++) {
      long length = demand.until(step, problem.duration(task)) - demand.from(step);
      energy += (double) demand.amount(step) * Math.max(0, length);
    }
    return energy / Math.max(1, problem.supply(problem.resourceOf(use)).peak());
  }
}
