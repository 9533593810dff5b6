package io.takt.resource.exact;

import io.takt.model.Instance;
import io.takt.spi.Demand;
import io.takt.spi.Problem;
import java.util.Optional;

/** Brute force over the start of each job, for one-task jobs listed after their predecessors. */
final class EveryStart {
  private final Problem problem;
  private final long[] starts;
  private final long[][] load;
  private long best = Problem.NEVER;

  private EveryStart(Problem problem) {
    this.problem = problem;
    starts = new long[problem.taskCount()];
    load = new long[problem.resourceCount()][(int) problem.horizon()];
  }

  static Optional<Long> optimum(Instance instance) {
    EveryStart search = new EveryStart(instance.problem());
    search.place(0);
    return Optional.of(search.best)
        .filter(best -> best != Problem.NEVER)
        .map(best -> instance.problem().toObjective(best).longValueExact());
  }

  private void place(int job) {
    if (job == starts.length) {
      best = Math.min(best, problem.objectiveOf(starts));
      return;
    }
    long ready = problem.release(job);
    for (int before : problem.predecessors(job)) {
      ready = Math.max(ready, starts[before] + problem.duration(before));
    }
    for (long start = ready; start + problem.duration(job) <= problem.deadline(job); start++) {
      starts[job] = start;
      if (add(job, 1) && (!problem.isPinned(job) || problem.pin(job) == start)) {
        place(job + 1);
      }
      add(job, -1);
    }
  }

  private boolean add(int job, int sign) {
    boolean fits = true;
    for (int use = problem.firstUse(job); use < problem.firstUse(job + 1); use++) {
      Demand demand = problem.demand(use);
      int resource = problem.resourceOf(use);
      for (int step = 0; step < demand.stepCount(); step++) {
        for (long at = demand.from(step); at < demand.until(step, problem.duration(job)); at++) {
          int time = (int) (starts[job] + at);
          load[resource][time] += sign * demand.amount(step);
          fits &= load[resource][time] <= problem.supply(resource).amountAt(time);
        }
      }
    }
    return fits;
  }
}
