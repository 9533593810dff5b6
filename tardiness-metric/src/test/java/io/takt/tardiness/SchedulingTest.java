package io.takt.tardiness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.io.Resources;
import io.takt.model.Instance;
import io.takt.model.Objective;
import io.takt.solve.Guarantee;
import io.takt.solve.Result;
import io.takt.solve.Scheduler;
import io.takt.solve.SolveOptions;
import io.takt.solve.Status;
import io.takt.tardiness.internal.core.Jobs;
import io.takt.tardiness.internal.generate.RandomJobs;
import io.takt.tardiness.internal.search.Dispatch;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The module's solvers together, as the scheduler finds and runs them. */
class SchedulingTest {
  private final Scheduler scheduler = Scheduler.create();

  @Test
  void provesTheCasesThatCpSatProved() throws IOException {
    List<String> lines =
        Resources.readLines(Resources.getResource(getClass(), "proved-cases.txt"), UTF_8);
    assertEquals(126, lines.size());
    for (String line : lines.subList(1, lines.size())) {
      String[] words = line.split(" ", -1);
      Jobs jobs =
          new Jobs(
              column(words, 0),
              column(words, 1),
              column(words, 2),
              column(words, 3),
              Jobs.filled(words.length - 2, Jobs.NO_DEADLINE));
      Result result = solve(Draw.instance(jobs, Objective.byId(words[0]).orElseThrow()), options());
      assertEquals(Status.OPTIMAL, result.status(), line);
      assertEquals(new BigDecimal(words[1]), result.objective().orElseThrow(), line);
    }
  }

  @Test
  void provesAReplannedInstanceByItself() {
    Instance instance = Draw.instance(chu(30, 0.5), Objective.TOTAL_TARDINESS);
    Result plan = solve(instance, options());
    Result replanned =
        solve(
            instance,
            options().replan(plan.schedule().orElseThrow(), 40).solver("tardiness-search"));
    assertEquals(Status.OPTIMAL, replanned.status());
    assertEquals(plan.objective(), replanned.objective());
  }

  @Test
  void namesOnlyTheJobsThatConflict() {
    Instance instance =
        Instance.builder()
            .objective(Objective.TOTAL_TARDINESS)
            .machines("press")
            .job("long", job -> job.task(4, "press").due(4).deadline(6))
            .job("urgent", job -> job.task(1, "press").release(2).due(3).deadline(3))
            .job("harmless", job -> job.task(2, "press").due(5).deadline(8))
            .job("later", job -> job.task(2, "press").release(20).due(5))
            .build();
    Result result = solve(instance, options().solver("tardiness-search"));
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(
        "no order on \"press\" ends all of these jobs by their deadlines: \"long\" takes 4 between"
            + " 0 and 6; \"urgent\" takes 1 between 2 and 3",
        result.reason().orElseThrow());
  }

  @Test
  void statesTwiceTheDistanceWithAMidRangeBetweenTicks() {
    // Releases 0, 0 and 1 are each 0.5 from their mid-range, so the distance is 3 x 0.5.
    Jobs jobs = Jobs.unweighted(new long[] {0, 0, 1}, new long[] {5, 5, 5}, new long[] {9, 7, 2});
    Result result =
        solve(Draw.instance(jobs, Objective.TOTAL_TARDINESS), options().solver("metric-pr"));
    Guarantee guarantee = result.guarantees().get(0);
    assertEquals(Guarantee.Kind.ERROR_AT_MOST, guarantee.kind());
    assertEquals(0, new BigDecimal(3).compareTo(guarantee.value()));
  }

  @Test
  void statesNoGuaranteeForAnUnsolvedProjection() {
    SplittableRandom random = new SplittableRandom(1);
    Jobs jobs = RandomJobs.potts(RandomJobs.uniform(400, 1, 100, random), 0.2, 0.6, random);
    Result result =
        solve(
            Draw.instance(jobs, Objective.TOTAL_TARDINESS),
            options().solver("metric-r0").workLimit(20));
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(List.of(), result.guarantees());
  }

  @Test
  void improvesALongOrderWithDeadlinesRepeatably() {
    Jobs free = chu(1600, 0.9);
    long[] deadline = Arrays.stream(free.due).map(due -> due + 1500).toArray();
    Instance instance = Draw.instance(free.withDeadlines(deadline), Objective.TOTAL_TARDINESS);
    SolveOptions.Builder options = options().solver("tardiness-search").threads(2).workLimit(3000);
    Result result = solve(instance, options);
    long byDeadline = free.tardiness(Dispatch.byPriority(free, deadline));
    assertTrue(result.objective().orElseThrow().longValueExact() < byDeadline);
    assertEquals(result.schedule(), solve(instance, options).schedule());
  }

  private Result solve(Instance instance, SolveOptions.Builder options) {
    Result result = scheduler.solve(instance, options.build());
    assertEquals(Map.of(), result.faults());
    return result;
  }

  private static SolveOptions.Builder options() {
    return SolveOptions.builder().threads(1).workLimit(1_000_000);
  }

  private static Jobs chu(int count, double alpha) {
    SplittableRandom random = new SplittableRandom(count);
    return RandomJobs.chu(RandomJobs.uniform(count, 1, 10, random), alpha, 0.05, random);
  }

  private static long[] column(String[] words, int field) {
    return Arrays.stream(words)
        .skip(2)
        .mapToLong(job -> Long.parseLong(job.split(",", -1)[field]))
        .toArray();
  }
}
