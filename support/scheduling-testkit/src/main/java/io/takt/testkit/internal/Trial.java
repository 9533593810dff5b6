package io.takt.testkit.internal;

import io.takt.spi.Problem;
import io.takt.spi.Solver;
import java.util.List;
import java.util.OptionalLong;

/** Runs one solver on one problem, and throws {@link AssertionError} if it does wrong. */
public final class Trial {
  /** Work for a run that need not end in a proof. More finds rarer faults in searches, slower. */
  private static final long SHORT_WORK = 150;

  /** Work within which a solver that promises proofs must give one. */
  private static final long PROOF_WORK = 5_000_000;

  /** Questions about stopping for each unit of work, which ends a solver that counts no work. */
  private static final long QUESTIONS_PER_UNIT = 20;

  private final Solver solver;
  private final Problem problem;
  private final long seed;

  public Trial(Solver solver, Problem problem, long seed) {
    this.solver = solver;
    this.problem = problem;
    this.seed = seed;
  }

  /**
   * Compares all claims with brute force, from nothing and from another solver's schedule.
   *
   * @return whether the solver offered or claimed anything of its own
   */
  public boolean checkClaims(boolean mustProve) {
    List<long[]> schedules = Enumeration.improvingSchedules(problem);
    OptionalLong optimum = schedules.stream().mapToLong(problem::objectiveOf).min();
    Recorder alone = new Recorder(problem);
    long trivialBound = alone.bound;
    check(alone, optimum, mustProve);
    if (!schedules.isEmpty()) {
      // The second best schedule tempts a solver most to prune too much.
      Recorder helped = new Recorder(problem);
      helped.startFrom(schedules.get(Math.max(0, schedules.size() - 1 - (int) (seed % 3))));
      if (!helped.isSettled()) {
        check(helped, optimum, mustProve);
      }
    }
    return alone.best.isPresent() || alone.infeasible || alone.bound > trivialBound;
  }

  /** Tells the solver to stop from its n-th question on. What it has claimed by then must hold. */
  public void checkStop(int question, OptionalLong optimum) {
    Recorder recorder = new Recorder(problem);
    run(recorder, new Allowance(Long.MAX_VALUE / 2, question));
    if (optimum.isPresent()) {
      recorder.judge(optimum);
    } else if (recorder.best.isPresent()
        && (recorder.infeasible || recorder.bound > recorder.bestObjective)) {
      recorder.faults.add("claimed what its own schedule contradicts");
    }
    report(recorder, "when stopped at question " + question);
  }

  /** Returns an error that says what the solver did, and on which problem. */
  static AssertionError failure(Solver solver, Problem problem, String what) {
    return new AssertionError("%s %s%n%s".formatted(solver.id(), what, Listing.of(problem)));
  }

  private void check(Recorder recorder, OptionalLong optimum, boolean mustProve) {
    long work = mustProve ? PROOF_WORK : SHORT_WORK;
    run(recorder, new Allowance(work, work * QUESTIONS_PER_UNIT));
    recorder.judge(optimum);
    if (mustProve && !recorder.isSettled()) {
      recorder.faults.add(
          optimum.isPresent()
              ? "did not prove the optimum %s: objective %s, bound %s"
                  .formatted(optimum.getAsLong(), recorder.bestObjective, recorder.bound)
              : "did not prove that no schedule exists");
    }
    report(recorder, recorder.hint.isPresent() ? "from a given schedule" : "from nothing");
  }

  private void run(Recorder recorder, Allowance allowance) {
    try {
      solver.solve(problem, new TrialContext(recorder, allowance, seed, 1 + (int) (seed % 2)));
    } catch (RuntimeException | AssertionError | OutOfMemoryError | StackOverflowError e) {
      AssertionError failure = failure(solver, problem, "failed: " + e);
      failure.initCause(e);
      throw failure;
    }
  }

  private void report(Recorder recorder, String when) {
    if (!recorder.faults.isEmpty()) {
      throw failure(
          solver, problem, "%s (%s, seed %s)".formatted(recorder.faults.get(0), when, seed));
    }
  }
}
