package io.takt.shop.internal;

import io.takt.spi.SolveContext;

/** Turns the steps of one worker into the work units of a solve, and asks it whether to stop. */
public final class Meter implements Pace {
  /** Some tens of microseconds: fewer steps between questions stop sooner, but cost time. */
  private static final long STEPS_BETWEEN_POLLS = 20_000;

  /** What any move costs besides its passes over the tasks. */
  private static final long STEPS_PER_MOVE = 400;

  private final SolveContext context;
  private final long stepsPerUnit;
  private long steps;
  private long nextPoll;
  private long unitsSpent;
  private boolean stopped;

  /** A meter for a problem with so many tasks. */
  public Meter(SolveContext context, int tasks) {
    this.context = context;
    stepsPerUnit = stepsPerUnit(tasks);
  }

  /** The steps of one work unit: a move, with one pass forward over the tasks and one back. */
  public static long stepsPerUnit(int tasks) {
    return 2L * tasks + STEPS_PER_MOVE;
  }

  @Override
  public boolean stopAfter(long more) {
    steps += more;
    return steps >= nextPoll ? poll() : stopped;
  }

  /** Asks at once whether to stop, as is worth doing after an offer or a bound. */
  public boolean poll() {
    long units = steps / stepsPerUnit;
    context.spend(units - unitsSpent);
    unitsSpent = units;
    nextPoll = steps + STEPS_BETWEEN_POLLS;
    stopped = stopped || context.shouldStop();
    return stopped;
  }

  /** The steps counted so far. */
  public long steps() {
    return steps;
  }

  /** A pace that also says to stop once {@code budget} more steps have been counted. */
  public Pace limitedTo(long budget) {
    long end = steps + budget;
    return more -> stopAfter(more) || steps >= end;
  }
}
