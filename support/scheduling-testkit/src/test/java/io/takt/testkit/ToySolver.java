package io.takt.testkit;

import io.takt.spi.Applicability;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import io.takt.spi.Solver;
import java.util.Comparator;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A solver whose behaviour a test supplies. */
record ToySolver(
    Set<Feature> features, Predicate<Problem> takes, BiConsumer<Problem, SolveContext> body)
    implements Solver {
  /** Takes problems of one machine. */
  ToySolver(Set<Feature> features, BiConsumer<Problem, SolveContext> body) {
    this(features, problem -> problem.resourceCount() == 1 && problem.isMachine(0), body);
  }

  /** Runs jobs in order of due date, which has the least maximum lateness if none has a release. */
  static long[] byDueDate(Problem problem) {
    long[] starts = new long[problem.jobCount()];
    long now = 0;
    for (int job :
        IntStream.range(0, starts.length)
            .boxed()
            .sorted(Comparator.comparing(problem::due))
            .toList()) {
      starts[job] = Math.max(now, problem.release(job));
      now = starts[job] + problem.duration(job);
    }
    return starts;
  }

  static void proveByDueDate(Problem problem, SolveContext context) {
    long[] starts = byDueDate(problem);
    context.offer(starts);
    context.raiseBound(problem.objectiveOf(starts));
  }

  @Override
  public String id() {
    return "toy";
  }

  @Override
  public String description() {
    return "Whatever the test makes it";
  }

  @Override
  public Applicability applicability(Problem problem) {
    return takes.test(problem)
        ? Applicability.search("a toy problem", Applicability.Fit.CLOSE)
        : Applicability.no("not a toy problem");
  }

  @Override
  public void solve(Problem problem, SolveContext context) {
    body.accept(problem, context);
  }
}
