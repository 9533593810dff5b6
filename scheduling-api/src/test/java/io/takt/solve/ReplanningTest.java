package io.takt.solve;

import static io.takt.fixtures.Plants.plan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.fixtures.Plants;
import io.takt.fixtures.Scripted;
import io.takt.model.Instance;
import io.takt.model.Objective;
import io.takt.model.Schedule;
import io.takt.model.ScheduledTask;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReplanningTest {
  private static final Instance SAW = Plants.saw().build();
  private static final Scheduler EXACT = Scheduler.builder().solvers(Scripted.enumerator()).build();
  private static final SolveOptions RELAXED = SolveOptions.builder().relaxDeadlines(true).build();

  private static Result replan(Instance instance, Schedule old, Number now) {
    return EXACT.solve(instance, SolveOptions.builder().replan(old, now).build());
  }

  @Test
  void theResultIsNeverWorseThanAValidStart() {
    Schedule start = plan(SAW, 0, 3, 5);
    Result result =
        Scheduler.builder()
            .solvers(Scripted.quick("poor", (p, context) -> context.offer(new long[] {0, 30, 50})))
            .build()
            .solve(SAW, SolveOptions.builder().startingSchedule(start).build());
    assertEquals(Optional.of(start), result.schedule());
    assertEquals(List.of("B", "C"), result.lateJobs().stream().map(LateJob::jobId).toList());
  }

  @Test
  void anInvalidStartIsRejectedWithTheReason() {
    Result result =
        EXACT.solve(SAW, SolveOptions.builder().startingSchedule(plan(SAW, 0, 2, 5)).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(
        List.of(
            "The starting schedule is rejected for 1 violation: at 2, job \"A\" and job \"B\" need"
                + " 2 of \"saw\", which has 1."),
        result.warnings());
  }

  @Test
  void whatHasStartedStaysAndTheRestImproves() {
    Result result = replan(SAW, plan(SAW, 0, 7, 3), 1);
    assertEquals(Optional.of(plan(SAW, 0, 3, 5)), result.schedule());
    assertEquals(
        List.of("B", "C"), result.movedTasks().stream().map(ScheduledTask::jobId).toList());
  }

  @Test
  void aReplanCancelledAtOnceKeepsAValidPlanAndInventsNoOther() {
    Schedule old = plan(SAW, 0, 7, 3);
    assertEquals(Optional.of(old), cancelledReplan(old).schedule());
    assertEquals(Status.UNKNOWN, cancelledReplan(plan(SAW, 0, 2, 5)).status());
  }

  private static Result cancelledReplan(Schedule old) {
    SolveJob job = EXACT.solveAsync(SAW, SolveOptions.builder().replan(old, 1).build(), task -> {});
    job.cancel();
    return job.await();
  }

  @Test
  void withNothingChangedNothingMovesEvenBetweenTicks() {
    Instance roomy = Plants.saw().editJob("A", job -> job.due(20)).build();
    Schedule old = plan(roomy, 10.5, 0, 2);
    Result result = replan(roomy, old, 1);
    assertEquals(Optional.of(old), result.schedule());
    assertTrue(result.isReplan());
    assertEquals(List.of(), result.movedTasks());
  }

  @Test
  void newJobsWaitForNowAndRemovedOnesLeaveRoom() {
    Instance changed =
        Plants.saw().removeJob("C").job("D", job -> job.due(0).task(1, "saw")).build();
    Result result = replan(changed, plan(SAW, 6, 0, 2), 3);
    Schedule schedule = result.schedule().orElseThrow();
    assertEquals(BigDecimal.ZERO, schedule.task("B", "1").orElseThrow().start());
    assertEquals(BigDecimal.valueOf(3), schedule.task("D", "1").orElseThrow().start());
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void relaxedDeadlinesGiveTheLeastOverrunAndMakeNobodyLateNeedlessly() {
    Instance tight =
        Plants.saw()
            .editJob("A", job -> job.deadline(9))
            .editJob("B", job -> job.deadline(6))
            .editJob("C", job -> job.deadline(1))
            .build();
    Result result = EXACT.solve(tight, RELAXED);
    assertTrue(result.deadlinesRelaxed());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(Objective.MAX_LATENESS, result.objectiveKind());
    assertEquals(Optional.of(BigDecimal.valueOf(3)), result.objective());
    assertEquals(
        List.of("C"),
        result.lateJobs().stream().filter(LateJob::missesDeadline).map(LateJob::jobId).toList());
  }

  @Test
  void deadlinesThatCanBeMetAreNotRelaxed() {
    Result result = EXACT.solve(Plants.saw().editJob("A", job -> job.deadline(3)).build(), RELAXED);
    assertFalse(result.deadlinesRelaxed());
    assertEquals(Optional.of(BigDecimal.valueOf(6)), result.objective());
  }
}
