package com.example.rule;

import io.takt.spi.Applicability;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import io.takt.spi.Solver;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;

/** Queues whole jobs on their machines in order of due date. */
public final class EarliestDueDate implements Solver {
  /** ServiceLoader calls this. */
  public EarliestDueDate() {}

  @Override
  public String id() {
    return "earliest-due-date";
  }

  @Override
  public String description() {
    return "Any shop of machines: the most urgent job goes first";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.TOTAL_TARDINESS, Feature.MAX_LATENESS, Feature.MULTIPLE_TASKS, Feature.RELEASES);
  }

  @Override
  public Applicability applicability(Problem problem) {
    return Applicability.quick("shop with due dates", Applicability.Fit.GENERAL);
  }

  @Override
  public void solve(Problem problem, SolveContext context) {
    long[] starts = new long[problem.taskCount()];
    long[] machineFree = new long[problem.resourceCount()];
    Comparator<Integer> urgency = Comparator.comparingLong(problem::due);
    for (int job : IntStream.range(0, problem.jobCount()).boxed().sorted(urgency).toList()) {
      long ready = problem.release(job);
      for (int task = problem.firstTask(job); task <= problem.lastTask(job); task++) {
        // With only the features above, each task uses exactly one machine.
        int machine = problem.resourceOf(problem.firstUse(task));
        starts[task] = Math.max(ready, machineFree[machine]);
        ready = starts[task] + problem.duration(task);
        machineFree[machine] = ready;
      }
    }
    context.offer(starts);
  }
}
