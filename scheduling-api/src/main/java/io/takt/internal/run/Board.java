package io.takt.internal.run;

import io.takt.internal.text.Words;
import io.takt.model.Schedule;
import io.takt.solve.Guarantee;
import io.takt.spi.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the solvers of one run share: the best schedule, and each one's claims. Claims are kept
 * apart by solver, so that those of a faulty one can be withdrawn. Reads of the summary take no
 * lock.
 */
final class Board {
  /** The name behind the checks that need no solver. */
  static final String SCHEDULER = "scheduler";

  /** The name behind the caller's own schedule. */
  static final String START = "start";

  private static final class Claims {
    long bound = -Problem.NEVER;
    @Nullable String infeasibility;
    final List<Outcome.Promise> guarantees = new ArrayList<>();
    final Map<String, Object> details = new LinkedHashMap<>();
  }

  private final Problem problem;
  private final Map<String, Claims> claims = new LinkedHashMap<>();
  private final Map<String, String> faults = new TreeMap<>();
  private volatile @Nullable Incumbent best;
  private volatile long bound = -Problem.NEVER;
  private volatile boolean infeasible;

  Board(Problem problem) {
    this.problem = problem;
    enrol(SCHEDULER);
  }

  @Nullable Incumbent best() {
    return best;
  }

  long bound() {
    return bound;
  }

  /** Returns whether there is nothing left to find. */
  boolean isSettled() {
    Incumbent held = best;
    return infeasible || (held != null && held.objective <= bound);
  }

  /** Makes room for a solver's claims. Among equal claims, that of the first enrolled is named. */
  synchronized void enrol(String solver) {
    if (!faults.containsKey(solver)) {
      claims.putIfAbsent(solver, new Claims());
    }
  }

  /** Takes a checked schedule, even from a solver that has been dropped. */
  synchronized void offer(@Nullable Incumbent schedule) {
    best = Incumbent.better(best, schedule);
    review();
  }

  synchronized void claim(String solver, long bound, @Nullable String infeasibility) {
    Claims own = claims.get(solver);
    if (own != null) {
      own.bound = Math.max(own.bound, bound);
      own.infeasibility = own.infeasibility == null ? infeasibility : own.infeasibility;
      review();
    }
  }

  synchronized void guarantee(Outcome.Promise promise) {
    Claims own = claims.get(promise.solver());
    if (own != null && !own.guarantees.contains(promise)) {
      own.guarantees.add(promise);
    }
  }

  synchronized void detail(String solver, String name, Object value) {
    Claims own = claims.get(solver);
    if (own != null) {
      own.details.put(name, value);
    }
  }

  /** Withdraws a solver's claims for good. */
  synchronized void drop(String solver, String why) {
    faults.putIfAbsent(solver, why);
    claims.remove(solver);
    review();
  }

  synchronized boolean isDropped(String solver) {
    return faults.containsKey(solver);
  }

  synchronized int faultCount() {
    return faults.size();
  }

  /** Returns the schedule, the bound and the verdict as they stand. */
  synchronized Outcome summary() {
    Outcome outcome = new Outcome();
    Incumbent held = best;
    if (held != null) {
      outcome.schedule = Schedule.ofTicks(problem, held.starts);
      outcome.objective = problem.toObjective(held.objective);
      outcome.solver = held.solver;
    }
    outcome.infeasible = infeasible;
    if (!infeasible && Math.abs(bound) < Problem.NEVER) {
      outcome.bound = problem.toObjective(bound);
    }
    List<String> reasons = new ArrayList<>();
    claims.forEach(
        (solver, own) -> {
          boolean proves = infeasible ? own.infeasibility != null : own.bound == bound;
          if (proves && outcome.provenBy == null && (infeasible || outcome.bound != null)) {
            outcome.provenBy = solver;
          }
          if (own.infeasibility != null) {
            reasons.add(own.infeasibility);
          }
        });
    outcome.reason = reasons.isEmpty() ? null : String.join("\n", reasons);
    return outcome;
  }

  /** Returns the summary with every guarantee, detail and fault, once all solvers have ended. */
  synchronized Outcome close() {
    for (Map.Entry<String, Claims> entry : List.copyOf(claims.entrySet())) {
      entry.getValue().guarantees.stream()
          .filter(this::isBroken)
          .findFirst()
          .ifPresent(
              broken -> drop(entry.getKey(), "did not keep its guarantee: " + broken.text()));
    }
    Outcome outcome = summary();
    claims.forEach(
        (solver, own) -> {
          if (best != null) {
            outcome.guarantees.addAll(own.guarantees);
          }
          if (!own.details.isEmpty()) {
            outcome.details.put(
                solver, Collections.unmodifiableMap(new LinkedHashMap<>(own.details)));
          }
        });
    outcome.faults.putAll(faults);
    claims.clear();
    return outcome;
  }

  private boolean isBroken(Outcome.Promise promise) {
    Incumbent held = best;
    if (held == null) {
      return false;
    }
    BigDecimal least =
        promise.kind() == Guarantee.Kind.OBJECTIVE_AT_MOST
            ? problem.toObjective(held.objective)
            : BigDecimal.ZERO;
    return promise.value().compareTo(least) < 0;
  }

  /** Drops the solvers that the best schedule contradicts, and sums up the others' claims. */
  private void review() {
    Incumbent held = best;
    if (held != null) {
      claims.entrySet().removeIf(entry -> isRefuted(entry.getKey(), entry.getValue(), held));
    }
    long highest = -Problem.NEVER;
    boolean proven = false;
    for (Claims own : claims.values()) {
      highest = Math.max(highest, own.bound);
      proven |= own.infeasibility != null;
    }
    bound = highest;
    infeasible = proven;
  }

  private boolean isRefuted(String solver, Claims own, Incumbent held) {
    if (own.infeasibility != null) {
      faults.put(solver, "claimed that no schedule exists, but there is a checked one");
    } else if (own.bound > held.objective) {
      faults.put(
          solver,
          "claimed the lower bound %s, but a checked schedule has the objective %s"
              .formatted(
                  Words.number(problem.toObjective(own.bound)),
                  Words.number(problem.toObjective(held.objective))));
    }
    return faults.containsKey(solver);
  }
}
