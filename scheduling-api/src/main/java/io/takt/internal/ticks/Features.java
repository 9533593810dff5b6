package io.takt.internal.ticks;

import com.google.common.collect.Sets;
import io.takt.model.Instance;
import io.takt.spi.Demand;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import io.takt.spi.Supply;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;

/** Finds which features a problem uses. */
final class Features {
  private final Set<Feature> found = EnumSet.noneOf(Feature.class);

  private Features() {}

  static Set<Feature> of(TickProblem problem) {
    Features features = new Features();
    features.addInstance(problem);
    for (int job = 0; job < problem.jobCount(); job++) {
      features.addJob(problem, job);
    }
    features.addUses(problem);
    return Sets.immutableEnumSet(features.found);
  }

  private void addInstance(TickProblem problem) {
    Instance instance = problem.instance();
    found.add(
        switch (instance.objective()) {
          case MAKESPAN -> Feature.MAKESPAN;
          case TOTAL_TARDINESS -> Feature.TOTAL_TARDINESS;
          case MAX_LATENESS -> Feature.MAX_LATENESS;
          case FEASIBILITY -> Feature.FEASIBILITY;
        });
    add(Feature.MULTIPLE_TASKS, problem.taskCount() > problem.jobCount());
    add(Feature.HORIZON, instance.horizon().isPresent());
    add(Feature.BLOCKING, instance.isBlocking());
    add(Feature.PERMUTATION, instance.isPermutation());
    add(Feature.PRECEDENCE, problem.hasPrecedence());
  }

  private void addJob(Problem problem, int job) {
    add(Feature.RELEASES, problem.release(job) > 0);
    add(Feature.DEADLINES, problem.deadline(job) < problem.horizon());
    add(Feature.WEIGHTS, problem.weight(job) != 1);
    for (int task = problem.firstTask(job); task <= problem.lastTask(job); task++) {
      add(Feature.TASK_RELEASES, problem.taskRelease(task) > problem.release(job));
      add(Feature.PINS, problem.isPinned(task));
      add(Feature.ZERO_DURATIONS, problem.duration(task) == 0);
      add(Feature.FREE_TASKS, problem.useCount(task) == 0);
      add(Feature.MULTIPLE_RESOURCES, problem.useCount(task) > 1);
    }
  }

  private void addUses(TickProblem problem) {
    BitSet used = new BitSet();
    for (int use = 0; use < problem.firstUse(problem.taskCount()); use++) {
      Demand demand = problem.demand(use);
      used.set(problem.resourceOf(use));
      add(Feature.VARYING_DEMAND, demand.stepCount() > 1);
      add(Feature.SHARED_RESOURCES, demand.stepCount() > 1 || demand.peak() != 1);
    }
    for (int resource = used.nextSetBit(0);
        resource >= 0;
        resource = used.nextSetBit(resource + 1)) {
      Supply supply = problem.supply(resource);
      add(Feature.SHARED_RESOURCES, supply.peak() != 1 || !problem.peaksAtOne(resource));
      add(Feature.VARYING_SUPPLY, !supply.isConstant());
      add(Feature.REPEATING_SUPPLY, supply.recurrence() > 0);
    }
  }

  private void add(Feature feature, boolean inUse) {
    if (inUse) {
      found.add(feature);
    }
  }
}
