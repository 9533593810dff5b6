package io.takt.tardiness.internal.solver;

import static io.takt.tardiness.internal.core.Decimals.plain;

import com.google.common.collect.ImmutableMap;
import io.takt.tardiness.internal.metric.ClosedForm;
import io.takt.tardiness.internal.metric.MetricMethod;
import io.takt.tardiness.internal.metric.Sensitivity;
import io.takt.tardiness.internal.search.Dispatch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The projections that a solver has solved to optimality, and what they prove together. */
final class Projections {
  private final Run run;
  private final List<Solved> solved = new ArrayList<>();

  private record Solved(ClosedForm target, MetricMethod.Outcome outcome, long cost) {}

  Projections(Run run) {
    this.run = run;
  }

  void add(ClosedForm target, MetricMethod.Outcome outcome) {
    solved.add(new Solved(target, outcome, run.view.goal.cost(run.jobs, outcome.order)));
  }

  /**
   * Offers the cheapest order, which is no worse than the nearest class's and so has its guarantee.
   * If no projection was solved, offers a dispatched order and claims nothing.
   */
  void report() {
    if (solved.isEmpty()) {
      run.offer(Dispatch.byModifiedDueDate(run.jobs));
      return;
    }
    run.offer(Collections.min(solved, Comparator.comparingLong(Solved::cost)).outcome.order);
    Solved nearest = Collections.min(solved, Comparator.comparing(one -> one.outcome.errorBound()));
    run.context.guaranteeErrorAtMost(
        nearest.outcome.errorBound(),
        "2 x the distance to the nearest instance with " + nearest.target.text());
    Map<String, Object> details = new LinkedHashMap<>();
    for (Solved one : solved) {
      run.raiseBound(one.outcome.lowerBound);
      details.put(one.target.name(), describe(one.outcome, one.cost));
    }
    run.context.detail("projections", details);
  }

  private Map<String, BigDecimal> describe(MetricMethod.Outcome outcome, long cost) {
    Sensitivity.Parts distance = outcome.distance.times(run.view.problem.toObjective(1));
    return ImmutableMap.of(
        "distance", plain(distance.total()),
        "releasePart", plain(distance.release()),
        "lengthPart", plain(distance.length()),
        "duePart", plain(distance.due()),
        "objective", run.view.problem.toObjective(run.view.objective(cost)));
  }
}
