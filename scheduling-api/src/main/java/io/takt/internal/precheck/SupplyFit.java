package io.takt.internal.precheck;

import static io.takt.internal.text.Words.quote;

import io.takt.internal.text.Words;
import io.takt.spi.Demand;
import io.takt.spi.Problem;
import io.takt.spi.Supply;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** When a task first fits the supply if it has the plant to itself, and why it never does. */
final class SupplyFit {
  /** After this many delays the start so far, which is still a lower bound, has to do. */
  private static final int MOST_DELAYS = 2_000;

  private final Problem problem;

  SupplyFit(Problem problem) {
    this.problem = problem;
  }

  /** Returns a time before which the task cannot start, or {@link Problem#NEVER}. */
  long earliest(int task, long from) {
    long start = from;
    for (int delays = 0; delays < MOST_DELAYS; delays++) {
      long delayed = delay(task, start);
      if (delayed == start || delayed == Problem.NEVER) {
        return delayed;
      }
      if (delayed > lastNewStart(task, from)) {
        return Problem.NEVER;
      }
      start = delayed;
    }
    return start;
  }

  /** Explains an {@link #earliest} of never. */
  String whyNever(int task, long from) {
    long duration = problem.duration(task);
    for (int use = problem.firstUse(task); use < problem.firstUse(task + 1); use++) {
      Demand demand = problem.demand(use);
      for (int step = 0; step < demand.stepCount() && demand.from(step) < duration; step++) {
        long length = demand.until(step, duration) - demand.from(step);
        long at = from + demand.from(step);
        int resource = problem.resourceOf(use);
        if (problem.supply(resource).earliestFit(at, length, demand.amount(step))
            == Problem.NEVER) {
          return shortage(task, resource, at, length, demand.amount(step));
        }
      }
    }
    List<String> resources =
        IntStream.range(problem.firstUse(task), problem.firstUse(task + 1))
            .mapToObj(use -> quote(problem.resourceId(problem.resourceOf(use))))
            .toList();
    return "From %s on, there is never enough of %s for the whole of %s, which takes %s."
        .formatted(
            problem.describeTime(from),
            Words.list(resources),
            problem.describeTask(task),
            length(duration));
  }

  private long delay(int task, long from) {
    long duration = problem.duration(task);
    long start = from;
    for (int use = problem.firstUse(task); use < problem.firstUse(task + 1); use++) {
      Supply supply = problem.supply(problem.resourceOf(use));
      Demand demand = problem.demand(use);
      for (int step = 0; step < demand.stepCount() && demand.from(step) < duration; step++) {
        long offset = demand.from(step);
        long length = demand.until(step, duration) - offset;
        long fit = supply.earliestFit(start + offset, length, demand.amount(step));
        if (fit == Problem.NEVER) {
          return fit;
        }
        start = fit - offset;
      }
    }
    return start;
  }

  /** Returns a start after which the task's supplies only show what they have shown before. */
  private long lastNewStart(int task, long from) {
    long settled = from;
    long longest = 0;
    for (int use = problem.firstUse(task); use < problem.firstUse(task + 1); use++) {
      Supply supply = problem.supply(problem.resourceOf(use));
      settled = Math.max(settled, supply.settledFrom());
      longest = Math.max(longest, supply.recurrence());
    }
    for (int use = problem.firstUse(task); use < problem.firstUse(task + 1); use++) {
      int resource = problem.resourceOf(use);
      long recurrence = problem.supply(resource).recurrence();
      // Shifts follow the wall clock and a period does not, so the two drift against each other.
      boolean drifts = recurrence > 0 && hasShifts(resource) != hasAnyShifts(task);
      if (drifts || (recurrence > 0 && longest % recurrence != 0)) {
        return Problem.NEVER;
      }
    }
    return settled + longest;
  }

  private boolean hasShifts(int resource) {
    return problem.instance().resources().get(resource).shifts().isPresent();
  }

  private boolean hasAnyShifts(int task) {
    return IntStream.range(problem.firstUse(task), problem.firstUse(task + 1))
        .anyMatch(use -> hasShifts(problem.resourceOf(use)));
  }

  private String shortage(int task, int resource, long from, long length, long amount) {
    Supply supply = problem.supply(resource);
    String name = quote(problem.resourceId(resource));
    String needs =
        "%s needs %s of %s"
            .formatted(
                Words.capital(problem.describeTask(task)),
                Words.number(problem.toAmount(resource, amount)),
                name);
    if (amount > supply.peak()) {
      String peak = Words.number(problem.toAmount(resource, supply.peak()));
      return needs + ", which never has more than " + peak + ".";
    }
    long fits = 0;
    long fails = length;
    while (fails - fits > 1) {
      long middle = (fits + fails) / 2;
      if (supply.earliestFit(from, middle, amount) == Problem.NEVER) {
        fails = middle;
      } else {
        fits = middle;
      }
    }
    return "%s for %s without a break, which is longer than any %s from %s on: the longest is %s."
        .formatted(
            needs,
            length(length),
            hasShifts(resource) ? "shift" : "stretch with that much",
            problem.describeTime(from),
            length(fits));
  }

  private String length(long ticks) {
    return Words.number(problem.toTime(ticks))
        + problem
            .instance()
            .timeline()
            .map(timeline -> " " + timeline.unit().name().toLowerCase(Locale.ROOT))
            .orElse("");
  }
}
