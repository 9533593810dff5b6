package io.takt.twoproc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.model.Instance;
import io.takt.model.Objective;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class TwoProcessorsTest {
  @Test
  void takesAnyDemandsThatLetExactlyTwoRun() {
    assertEquals(Optional.empty(), TwoProcessors.whyNot(demands(5, 2, 2, 2)));
    assertEquals(Optional.empty(), TwoProcessors.whyNot(demands(8, 3, 4, 4, 3)));
    assertEquals(Optional.empty(), TwoProcessors.whyNot(demands(1, 0.4, 0.5, 0.4)));
    assertEquals(Optional.empty(), TwoProcessors.whyNot(demands(2, 1)));
  }

  @Test
  void refusesOtherCapacities() {
    assertRefused("not 3", demands(3, 1, 1, 1, 1));
    assertRefused("any two jobs", demands(3, 2, 2, 1));
    assertRefused("any two jobs", demands(4, 1, 1, 2, 2));
    assertRefused("a job", demands(2));
  }

  @Test
  void refusesOtherProblems() {
    Instance.Builder two = demands(2, 1, 1).toBuilder();
    assertRefused("equal length", two.job("X", job -> job.task(3, "saws")).build());
    assertRefused(
        "whole job lengths apart",
        two.removeJob("X").job("X", job -> job.task(2, "saws").release(1)).build());
    assertRefused("multiple-tasks", two.editJob("X", job -> job.task(2, "saws")).build());
  }

  @Test
  void ignoresAReleaseOffTheGridThatPrecedenceOverrules() {
    Instance instance =
        demands(2, 1, 1).toBuilder().editJob("J1", job -> job.after("J0").release(1)).build();

    assertEquals(
        BigDecimal.valueOf(4), TwoProcessors.plan(instance).schedule().orElseThrow().end());
  }

  @Test
  void answersInTheUsersUnitsAndLeavesOutJobsWithNoDate() {
    DeadlinePlan plan =
        TwoProcessors.plan(
            Instance.builder()
                .objective(Objective.FEASIBILITY)
                .resource("saws", 2)
                .job("coil", job -> job.task(1.5, "saws"))
                .job("strip", job -> job.task(1.5, "saws").after("coil").deadline(6.25))
                .job("stock", job -> job.task(1.5, "saws"))
                .build());

    assertEquals(new BigDecimal("3.25"), plan.slack());
    assertEquals(
        Map.of("coil", new BigDecimal("4.75"), "strip", new BigDecimal("6.25")),
        plan.modifiedDeadlines());
    assertEquals(
        Map.of("coil", new BigDecimal("1.5"), "strip", new BigDecimal("3")),
        plan.strictlyReducedDeadlines());
  }

  @Test
  void shortensTheReasonForALongChain() {
    String reason = TwoProcessors.plan(chain(5000, 4999)).reason().orElseThrow();

    assertTrue(reason.endsWith("in the same way.") && reason.length() < 1500, reason);
  }

  @Test
  void stopsWhenInterrupted() {
    Instance instance = chain(5000, 5000);
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> TwoProcessors.plan(instance));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  private static void assertRefused(String cause, Instance instance) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> TwoProcessors.plan(instance))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static Instance chain(int jobs, int deadline) {
    Instance.Builder instance = Instance.builder().resource("saws", 2).horizon(deadline);
    instance.job("J0", job -> job.task(1, "saws"));
    for (int number = 1; number < jobs; number++) {
      String before = Graph.id(number - 1);
      instance.job(Graph.id(number), job -> job.task(1, "saws").after(before));
    }
    return instance.build();
  }

  private static Instance demands(int capacity, double... amounts) {
    Instance.Builder instance = Instance.builder().resource("saws", capacity);
    for (int number = 0; number < amounts.length; number++) {
      double amount = amounts[number];
      instance.job(
          Graph.id(number), job -> job.task(task -> task.duration(2).uses("saws", amount)));
    }
    return instance.build();
  }
}
