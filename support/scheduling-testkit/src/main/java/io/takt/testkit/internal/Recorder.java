package io.takt.testkit.internal;

import io.takt.model.Objective;
import io.takt.spi.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Everything that a solver offers and claims in one solve, which it judges against the truth. */
final class Recorder {
  /** Small, so that a solver with tables must heed a refusal on some instances. */
  private static final long MEMORY_BUDGET = 256L << 20;

  final Problem problem;
  final List<String> faults = new ArrayList<>();
  Optional<long[]> best = Optional.empty();
  Optional<long[]> hint = Optional.empty();
  long bestObjective = Problem.NEVER;
  long bound = -Problem.NEVER;
  boolean infeasible;
  long freeMemory = MEMORY_BUDGET;

  private final Rules rules;
  private long bestOffered = Problem.NEVER;
  private long promisedObjective = Problem.NEVER;
  private Optional<BigDecimal> promisedError = Optional.empty();

  Recorder(Problem problem) {
    this.problem = problem;
    this.rules = new Rules(problem);
    if (problem.objective() != Objective.MAX_LATENESS) {
      bound = 0;
    }
  }

  /** Starts from a valid schedule, as if the caller or another solver had given it. */
  void startFrom(long[] starts) {
    keep(starts);
    hint = best;
  }

  boolean offer(long[] starts) {
    Optional<String> fault = rules.fault(starts);
    if (fault.isPresent()) {
      faults.add(
          "offered an invalid schedule %s: %s".formatted(Arrays.toString(starts), fault.get()));
      return false;
    }
    bestOffered = Math.min(bestOffered, problem.objectiveOf(starts));
    return keep(starts);
  }

  void promiseObjective(long value) {
    promisedObjective = Math.min(promisedObjective, value);
  }

  void promiseError(BigDecimal value) {
    promisedError = Optional.of(promisedError.orElse(value).min(value));
  }

  boolean isSettled() {
    return infeasible || bound >= bestObjective || !faults.isEmpty();
  }

  /** Adds a fault for each claim that the optimum, or the lack of any schedule, contradicts. */
  void judge(OptionalLong optimum) {
    if (bestOffered > promisedObjective) {
      faults.add(
          "guaranteed at most %s, but offered no such schedule".formatted(promisedObjective));
    }
    if (optimum.isEmpty()) {
      return;
    }
    long least = optimum.getAsLong();
    if (infeasible) {
      faults.add("claimed that no schedule exists, but the optimum is " + least);
    }
    if (bound > least) {
      faults.add("claimed the bound %s, but the optimum is %s".formatted(bound, least));
    }
    promisedError
        .filter(error -> BigDecimal.valueOf(bestOffered - least).compareTo(error) > 0)
        .ifPresent(
            error ->
                faults.add(
                    "guaranteed an error of at most %s, but offered %s where the optimum is %s"
                        .formatted(error, bestOffered, least)));
  }

  private boolean keep(long[] starts) {
    long objective = problem.objectiveOf(starts);
    if (objective >= bestObjective) {
      return false;
    }
    bestObjective = objective;
    best = Optional.of(starts.clone());
    return true;
  }
}
