package io.takt.benchmarks.cpsat;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import io.takt.spi.Applicability;
import io.takt.spi.Applicability.Fit;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import io.takt.spi.Solver;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/**
 * CP-SAT with its default parameters. It offers only task starts, so it is scored by the checked
 * schedule, whose cost can be below the objective that CP-SAT reports.
 */
public final class CpSatSolver implements Solver {
  /** This solver's id. */
  public static final String ID = "cp-sat";

  /** How often new schedules are passed on and the stop signal is read. */
  private static final int POLL_MILLIS = 10;

  /** Loads the native library, so that no solve pays for it. */
  public CpSatSolver() {
    Loader.loadNativeLibraries();
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "OR-Tools CP-SAT on an interval model";
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.MAKESPAN,
        Feature.TOTAL_TARDINESS,
        Feature.MAX_LATENESS,
        Feature.FEASIBILITY,
        Feature.MULTIPLE_TASKS,
        Feature.RELEASES,
        Feature.TASK_RELEASES,
        Feature.DEADLINES,
        Feature.HORIZON,
        Feature.WEIGHTS,
        Feature.PRECEDENCE,
        Feature.PINS,
        Feature.BLOCKING,
        Feature.PERMUTATION,
        Feature.ZERO_DURATIONS,
        Feature.FREE_TASKS,
        Feature.MULTIPLE_RESOURCES,
        Feature.SHARED_RESOURCES,
        Feature.VARYING_SUPPLY,
        Feature.VARYING_DEMAND);
  }

  @Override
  public Applicability applicability(Problem problem) {
    return problem.has(Feature.BLOCKING) && problem.has(Feature.SHARED_RESOURCES)
        ? Applicability.no("models blocking only on machines")
        : Applicability.exact("scheduling problem", Fit.GENERAL);
  }

  @Override
  public void solve(Problem problem, SolveContext context) {
    IntervalModel model = new IntervalModel(problem);
    if (!model.build(context::shouldStop)) {
      return;
    }
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(context.threads()).setCatchSigintSignal(false);
    solver.getParameters().setRandomSeed(context.random().nextInt(Integer.MAX_VALUE));
    AtomicReference<Optional<long[]>> latest = new AtomicReference<>(Optional.empty());
    CpSolverSolutionCallback callback =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            latest.set(Optional.of(Arrays.stream(model.starts).mapToLong(this::value).toArray()));
          }
        };
    CompletableFuture<CpSolverStatus> status =
        CompletableFuture.supplyAsync(
            () -> solver.solve(model.model, callback), task -> new Thread(task, ID).start());
    while (!status.isDone()) {
      Uninterruptibles.sleepUninterruptibly(POLL_MILLIS, TimeUnit.MILLISECONDS);
      latest.getAndSet(Optional.empty()).ifPresent(context::offer);
      if (context.shouldStop()) {
        solver.stopSearch();
      }
    }
    latest.getAndSet(Optional.empty()).ifPresent(context::offer);
    switch (status.join()) {
      case INFEASIBLE -> context.proveInfeasible("CP-SAT proved that no schedule exists.");
      case OPTIMAL, FEASIBLE -> context.raiseBound(Math.round(solver.bestObjectiveBound()));
      case UNKNOWN -> {}
      default -> throw new IllegalStateException("invalid model: " + model.model.validate());
    }
  }
}
