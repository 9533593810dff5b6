package io.takt.testkit.internal;

import io.takt.spi.Demand;
import io.takt.spi.Problem;
import io.takt.spi.Supply;
import java.util.Arrays;

/** Writes a problem out in ticks, as the solver saw it, for the message of a failed test. */
public final class Listing {
  private static final int MOST_SUPPLY_STEPS = 8;

  private final Problem problem;
  private final StringBuilder text = new StringBuilder();

  private Listing(Problem problem) {
    this.problem = problem;
  }

  public static String of(Problem problem) {
    Listing listing = new Listing(problem);
    listing.text.append(problem.instance().name().orElse("instance")).append(", in ticks: ");
    listing.text.append(problem.features());
    for (int resource = 0; resource < problem.resourceCount(); resource++) {
      listing.resource(resource);
    }
    for (int job = 0; job < problem.jobCount(); job++) {
      listing.job(job);
    }
    return listing.text.toString();
  }

  private void resource(int resource) {
    text.append("\n  resource ").append(problem.resourceId(resource)).append(':');
    Supply supply = problem.supply(resource);
    long time = 0;
    for (int step = 0; step < MOST_SUPPLY_STEPS && time != Problem.NEVER; step++) {
      text.append(' ').append(supply.amountAt(time));
      field("from", time, 0);
      time = supply.nextStep(time);
      text.append(time == Problem.NEVER ? "" : ",");
    }
  }

  private void job(int job) {
    text.append("\n  job ").append(problem.jobId(job));
    field("due", problem.due(job), Problem.NEVER);
    field("deadline", problem.deadline(job), Problem.NEVER);
    field("weight", problem.weight(job), 1);
    Arrays.stream(problem.predecessors(job))
        .forEach(p -> text.append(" after ").append(problem.jobId(p)));
    for (int task = problem.firstTask(job); task <= problem.lastTask(job); task++) {
      text.append(" | length ").append(problem.duration(task));
      field("release", problem.taskRelease(task), 0);
      field("start", problem.pin(task), Problem.NEVER);
      for (int use = problem.firstUse(task); use < problem.firstUse(task + 1); use++) {
        text.append(" on ").append(problem.resourceId(problem.resourceOf(use)));
        Demand demand = problem.demand(use);
        for (int step = 0; step < demand.stepCount(); step++) {
          text.append(" x").append(demand.amount(step));
          field("from", demand.from(step), 0);
        }
      }
    }
  }

  private void field(String name, long value, long usual) {
    if (value != usual) {
      text.append(' ').append(name).append(' ').append(value);
    }
  }
}
