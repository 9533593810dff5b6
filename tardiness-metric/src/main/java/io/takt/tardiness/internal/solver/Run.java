package io.takt.tardiness.internal.solver;

import io.takt.spi.SolveContext;
import io.takt.tardiness.internal.core.Effort;
import io.takt.tardiness.internal.core.Jobs;

/** One thread's part in a solve: turns orders into offers, and steps into work and stop checks. */
final class Run implements Effort {
  /** The passes of an inner loop that count as one unit of work, about 20 microseconds. */
  private static final int STEPS_PER_WORK_UNIT = 4096;

  /**
   * Steps between two stop checks, some tens of microseconds: more saves calls, and stops later.
   */
  private static final int STEPS_PER_CHECK = 2 * STEPS_PER_WORK_UNIT;

  final MachineView view;
  final Jobs jobs;
  final SolveContext context;
  private long steps;
  private long reportedSteps;
  private boolean stopped;

  Run(MachineView view, SolveContext context) {
    this.view = view;
    this.jobs = view.jobs;
    this.context = context;
  }

  /** Offers an order of the open jobs that meets their deadlines. */
  void offer(int[] order) {
    context.offer(view.starts(order));
  }

  /** Claims that the open jobs cost at least this much. */
  void raiseBound(long openCost) {
    context.raiseBound(view.objective(openCost));
  }

  /** Offers an order, and claims that it is optimal. */
  void offerOptimum(int[] order) {
    offer(order);
    raiseBound(view.goal.cost(jobs, order));
  }

  /** Returns the open jobs' tardiness in the best schedule that any solver has offered. */
  long bestTardiness() {
    return view.openTardiness(context.bestObjective());
  }

  /** Returns the order of the best schedule, of which there must be one. */
  int[] bestOrder() {
    return view.order(context.bestStarts().orElseThrow());
  }

  /** Returns whether the solve has been stopped or its gap is closed. */
  boolean isOver() {
    stopped = stopped || context.shouldStop();
    return stopped || context.lowerBound() >= context.bestObjective();
  }

  /** Returns the steps taken so far. */
  long steps() {
    return steps;
  }

  @Override
  public boolean exhaustedAfter(long moreSteps) {
    steps += moreSteps;
    if (steps - reportedSteps >= STEPS_PER_CHECK && !stopped) {
      long units = (steps - reportedSteps) / STEPS_PER_WORK_UNIT;
      reportedSteps += units * STEPS_PER_WORK_UNIT;
      context.spend(units);
      stopped = context.shouldStop();
    }
    return stopped;
  }

  @Override
  public boolean reserve(long bytes) {
    return context.reserve(bytes);
  }

  @Override
  public void release(long bytes) {
    context.release(bytes);
  }
}
