package io.takt.resource.internal.learning;

import io.takt.spi.Applicability;
import io.takt.spi.Applicability.Fit;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import io.takt.spi.Solver;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/**
 * {@code clause-learning}: proofs, bounds and better schedules for any problem without blocking or
 * a common job order, under all four objectives.
 *
 * <p><b>Preconditions.</b> At most {@value #MAX_TASKS} tasks.
 *
 * <p><b>Guarantee.</b> Exact, given the time and the memory; a lower bound until then.
 *
 * <p><b>Complexity.</b> Exponential at worst. Nothing that it holds grows with the time unit.
 *
 * <p><b>Idea.</b> Constraints narrow each task's window and can explain why. A dead end is traced
 * back to the few bounds that caused it, and these are remembered as a clause, so that no later
 * branch repeats it. One worker searches the whole problem in this way; the others use the same
 * search on small pieces of the best schedule.
 *
 * <p>Lazy clause generation: Ohrimenko, Stuckey and Codish, Constraints 14 (2009).
 */
public final class LearningSolver implements Solver {
  /** Beyond this, cutting a piece out of a schedule costs more than solving it gains. */
  static final int MAX_TASKS = 5_000;

  /** Creates the solver. */
  public LearningSolver() {}

  @Override
  public String id() {
    return "clause-learning";
  }

  @Override
  public String description() {
    return "Projects and plants under any objective: exact search that learns from its dead ends";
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
        Feature.ZERO_DURATIONS,
        Feature.FREE_TASKS,
        Feature.MULTIPLE_RESOURCES,
        Feature.SHARED_RESOURCES,
        Feature.VARYING_SUPPLY,
        Feature.REPEATING_SUPPLY,
        Feature.VARYING_DEMAND);
  }

  @Override
  public Applicability applicability(Problem problem) {
    if (problem.taskCount() > MAX_TASKS) {
      return Applicability.no(
          String.format(
              Locale.ROOT, "takes up to %,d tasks, not %,d", MAX_TASKS, problem.taskCount()));
    }
    return Applicability.exact("tasks with shared resources", Fit.GENERAL);
  }

  @Override
  public void solve(Problem problem, SolveContext context) {
    Translation translation = new Translation(problem);
    if (new Worker(problem, translation, context).awaitSchedule()) {
      context.parallel(worker -> new Worker(problem, translation, worker).run());
    }
  }
}
