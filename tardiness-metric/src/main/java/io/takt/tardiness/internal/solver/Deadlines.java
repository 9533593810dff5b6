package io.takt.tardiness.internal.solver;

import io.takt.spi.Problem;
import io.takt.tardiness.internal.core.Effort;
import io.takt.tardiness.internal.core.Jobs;
import io.takt.tardiness.internal.core.Orders;
import io.takt.tardiness.internal.exact.DeadlineSearch;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds a first order that meets the deadlines, or names a few jobs that cannot all meet theirs.
 */
final class Deadlines {
  /** The work spent on making a conflict smaller: more gives a shorter reason, later. */
  private static final long SHRINKING_STEPS = 5_000_000;

  private static final int MAX_JOBS_NAMED = 12;

  private Deadlines() {}

  /** Returns an order; or nothing, after proving that there is none or being stopped. */
  static Optional<int[]> meetOrRefute(Run run) {
    Optional<int[]> order = DeadlineSearch.findOrder(run.jobs, run);
    if (order.isEmpty() && !run.exhaustedAfter(0)) {
      run.context.proveInfeasible(
          describe(run.view, conflict(run.jobs, run.limitedTo(SHRINKING_STEPS))));
    }
    return order;
  }

  /** Drops ever smaller runs of jobs, as long as the rest still cannot meet their deadlines. */
  private static int[] conflict(Jobs jobs, Effort effort) {
    int[] kept =
        Arrays.stream(Orders.sortedBy(jobs.release))
            .filter(job -> jobs.deadline[job] != Jobs.NO_DEADLINE)
            .toArray();
    for (int size = Integer.highestOneBit(kept.length); size > 0; size /= 2) {
      int from = 0;
      while (from < kept.length && !effort.exhaustedAfter(kept.length)) {
        int[] rest =
            IntStream.concat(Arrays.stream(kept, 0, from), Arrays.stream(kept).skip(from + size))
                .toArray();
        if (DeadlineSearch.findOrder(jobs.select(rest), effort).isEmpty()
            && !effort.exhaustedAfter(0)) {
          kept = rest;
        } else {
          from += size;
        }
      }
    }
    return kept;
  }

  private static String describe(MachineView view, int[] conflict) {
    Problem problem = view.problem;
    String named =
        Arrays.stream(conflict)
            .limit(MAX_JOBS_NAMED)
            .mapToObj(
                job ->
                    "\"%s\" takes %s between %s and %s"
                        .formatted(
                            view.id(job),
                            problem.toTime(view.jobs.length[job]).toPlainString(),
                            problem.describeTime(view.jobs.release[job]),
                            problem.describeTime(view.jobs.deadline[job])))
            .collect(Collectors.joining("; "));
    int more = conflict.length - MAX_JOBS_NAMED;
    return "no order on \"%s\" ends all of these jobs by their deadlines: %s%s"
        .formatted(
            problem.resourceId(problem.resourceOf(0)),
            named,
            more > 0 ? "; and " + more + " more" : "");
  }
}
