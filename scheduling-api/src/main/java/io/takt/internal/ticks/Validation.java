package io.takt.internal.ticks;

import static com.google.common.math.LongMath.saturatedAdd;
import static com.google.common.math.LongMath.saturatedMultiply;
import static io.takt.internal.text.Words.quote;

import io.takt.model.InvalidInstanceException;
import io.takt.model.Objective;
import io.takt.model.Timeline;
import io.takt.spi.Problem;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;

/** Refuses what only the whole instance shows: no common route, or sums that could overflow. */
final class Validation {
  /** No time, objective or product of amount and time goes beyond this. */
  static final long LIMIT = Problem.NEVER / 8;

  /** Dates stay far inside the range of {@code java.time}. */
  private static final Duration LONGEST_PLAN = Duration.ofDays(365L * 10_000_000);

  private static final String FIX = "; use a larger unit or fewer decimal places";

  private Validation() {}

  static InvalidInstanceException tooLarge(String what) {
    return InvalidInstanceException.of(what + " are too large to add up safely" + FIX);
  }

  static void check(TickProblem problem, TimeCap cap) {
    checkDueDates(problem);
    checkRoutes(problem);
    Optional<Timeline> timeline = problem.instance().timeline();
    if (cap.value() > LIMIT
        || (timeline.isPresent() && !isDate(timeline.get(), problem.toTime(cap.value())))) {
      throw tooLarge("the times");
    }
    checkTardiness(problem, cap.value());
    checkAmounts(problem, cap.busy());
  }

  static boolean isDate(Timeline timeline, BigDecimal time) {
    return time.abs().compareTo(timeline.lengthOf(LONGEST_PLAN)) <= 0;
  }

  private static void checkDueDates(Problem problem) {
    if (problem.objective() == Objective.MAX_LATENESS
        && problem.jobCount() > 0
        && IntStream.range(0, problem.jobCount()).allMatch(j -> problem.due(j) == Problem.NEVER)) {
      throw InvalidInstanceException.of(
          "the objective is max-lateness, but no job has a due date; give one, or use makespan");
    }
  }

  private static void checkRoutes(TickProblem problem) {
    if (!problem.instance().isPermutation()) {
      return;
    }
    for (int job = 1; job < problem.jobCount(); job++) {
      if (!Routes.same(problem, 0, job, problem::peaksAtOne)) {
        throw InvalidInstanceException.inJob(
            problem.jobId(job),
            "its route differs from that of job %s, but permutation needs one route; give a"
                    .formatted(quote(problem.jobId(0)))
                + " skipped machine a task of length 0, or drop permutation");
      }
    }
  }

  private static void checkTardiness(Problem problem, long cap) {
    long worst = 0;
    for (int job = 0; job < problem.jobCount(); job++) {
      if (problem.due(job) != Problem.NEVER) {
        long late = cap - Math.min(0, problem.due(job));
        worst =
            problem.objective() == Objective.TOTAL_TARDINESS
                ? saturatedAdd(worst, saturatedMultiply(problem.weight(job), late))
                : Math.max(worst, late);
      }
    }
    if (worst > LIMIT) {
      throw tooLarge("the times and weights");
    }
  }

  private static void checkAmounts(Problem problem, long busy) {
    long[] energy = new long[problem.resourceCount()];
    for (int task = 0; task < problem.taskCount(); task++) {
      long length = Math.max(1, problem.duration(task));
      for (int use = problem.firstUse(task); use < problem.firstUse(task + 1); use++) {
        int resource = problem.resourceOf(use);
        long taken = saturatedMultiply(problem.demand(use).peak(), length);
        energy[resource] = saturatedAdd(energy[resource], taken);
      }
    }
    for (int resource = 0; resource < energy.length; resource++) {
      long offered = saturatedMultiply(problem.supply(resource).peak(), Math.max(1, busy));
      if (Math.max(energy[resource], offered) > LIMIT) {
        throw InvalidInstanceException.inResource(
            problem.resourceId(resource),
            "amounts times lengths are too large to add up safely" + FIX);
      }
    }
  }
}
