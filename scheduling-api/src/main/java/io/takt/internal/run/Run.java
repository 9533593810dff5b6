package io.takt.internal.run;

import io.takt.internal.precheck.Precheck;
import io.takt.internal.text.Words;
import io.takt.model.Instance;
import io.takt.model.Schedule;
import io.takt.solve.SolveOptions;
import io.takt.solve.Status;
import io.takt.solve.StopReason;
import io.takt.spi.Problem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One pass of the solvers over one instance: the start, the prechecks, the routing, the outcome.
 */
final class Run {
  private static final long MEBIBYTE = 1 << 20;

  private final Engine engine;
  private final Problem problem;
  private final SolveOptions options;
  private final Limits limits;
  private final Board board;
  private @Nullable StartingPlan start;
  private boolean explainsRejection;
  private Consumer<Outcome> listener = unused -> {};
  private LongPredicate enough = unused -> false;
  private long reportedObjective = Problem.NEVER;
  private long reportedBound = -Problem.NEVER;

  Run(Engine engine, Instance instance, SolveOptions options, Limits limits) {
    this.engine = engine;
    this.problem = instance.problem();
    this.options = options;
    this.limits = limits;
    this.board = new Board(problem);
  }

  /** Starts from a plan, and warns if one that is expected to be valid is not. */
  Run from(Optional<Schedule> plan, boolean expectedValid) {
    start = plan.map(schedule -> new StartingPlan(problem, schedule)).orElse(null);
    explainsRejection = expectedValid;
    return this;
  }

  Run reportingTo(Consumer<Outcome> listener) {
    this.listener = listener;
    return this;
  }

  /** Ends the run as if its time were up, once the best objective so far passes this test. */
  Run until(LongPredicate enough) {
    this.enough = enough;
    return this;
  }

  Outcome solve() {
    Optional<StartingPlan> plan = Optional.ofNullable(start);
    plan.flatMap(StartingPlan::incumbent).ifPresent(board::offer);
    if (problem.jobCount() == 0) {
      board.offer(new Incumbent(new long[0], 0, Board.SCHEDULER));
    }
    Precheck precheck = Precheck.of(problem, limits::isReachedOrInterrupted);
    board.claim(Board.SCHEDULER, precheck.bound(), precheck.infeasibility().orElse(null));
    report();

    List<Registered> solvers = engine.solversFor(options);
    Routing routing =
        new Routing(Survey.of(problem, solvers, limits::isReachedOrInterrupted, board::drop));
    Stage stage =
        new Stage(
            problem,
            options,
            board,
            limits,
            new Turnstile(options.threads(), options.workLimit(), limits),
            engine.memory(),
            engine.distrusted(),
            plan.map(StartingPlan::hint));
    Supervisor supervisor = new Supervisor(stage, routing, this::report);
    supervisor.run();
    report();

    Outcome outcome = board.close();
    outcome.problem = routing.problem().orElse(null);
    plan.ifPresent(given -> given.restoreIn(outcome));
    plan.filter(unused -> explainsRejection)
        .flatMap(StartingPlan::rejection)
        .ifPresent(outcome.warnings::add);
    if (outcome.status() == Status.FEASIBLE || outcome.status() == Status.UNKNOWN) {
      explain(outcome, routing, supervisor.shortOfMemory());
    }
    return outcome;
  }

  private void report() {
    Incumbent best = board.best();
    long objective = best == null ? Problem.NEVER : best.objective;
    if (objective != reportedObjective || board.bound() != reportedBound) {
      reportedObjective = objective;
      reportedBound = board.bound();
      listener.accept(board.summary());
    }
    if (enough.test(objective)) {
      limits.reach(StopReason.TIME_LIMIT);
    }
  }

  /** Says why a run ended without a proof. */
  private void explain(Outcome outcome, Routing routing, Set<String> shortOfMemory) {
    StopReason reached = limits.reason();
    StopReason ownEnd = shortOfMemory.isEmpty() ? StopReason.FINISHED : StopReason.MEMORY_LIMIT;
    outcome.stop = reached == null ? ownEnd : reached;
    String memory =
        "The memory budget of %s MiB was too small for %s."
            .formatted(engine.memory().total() / MEBIBYTE, Words.list(List.copyOf(shortOfMemory)));
    boolean hasSchedule = outcome.schedule != null;
    if (!shortOfMemory.isEmpty() && (hasSchedule || reached != null)) {
      outcome.warnings.add(memory);
    }
    if (hasSchedule) {
      if (reached == null && outcome.problem == null) {
        outcome.warnings.add(routing.whyNoneApplies());
      }
      return;
    }
    String nothing = " before a schedule was found or shown not to exist.";
    outcome.reason =
        switch (outcome.stop) {
          case TIME_LIMIT -> "The time limit was reached" + nothing;
          case WORK_LIMIT -> "The work limit was reached" + nothing;
          case CANCELLED -> "The solve was cancelled" + nothing;
          case MEMORY_LIMIT -> memory;
          case FINISHED ->
              outcome.problem == null
                  ? routing.whyNoneApplies()
                  : "Every solver that applies ended" + nothing;
        };
  }
}
