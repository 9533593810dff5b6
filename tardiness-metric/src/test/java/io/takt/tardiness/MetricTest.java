package io.takt.tardiness;

import static io.takt.tardiness.Draw.machine;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Collections2;
import io.takt.tardiness.internal.core.Jobs;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.junit.jupiter.api.Test;

/** The paper's lemmas and theorems, for each built-in objective. */
@PropertyDefaults(tries = 50)
class MetricTest {
  static final List<Metric> METRICS =
      List.of(Metric.totalTardiness(), Metric.weightedTardiness(), Metric.maxLateness());

  @Property(seed = "1")
  void theorem2TheDistanceIsAMetric(@ForAll long seed) {
    Draw draw = new Draw(seed, 6);
    OneMachine a = machine(draw.plain());
    OneMachine b = machine(draw.plain());
    OneMachine c = machine(draw.plain());
    for (Metric metric : METRICS) {
      BigDecimal direct = metric.distance(a, b).total();
      assertEquals(BigDecimal.ZERO, metric.distance(a, a).total());
      assertEquals(a.equals(b) ? 0 : 1, direct.signum());
      assertEquals(direct, metric.distance(b, a).total());
      assertAtMost(direct, metric.distance(a, c).total().add(metric.distance(c, b).total()));
    }
  }

  @Property(seed = "2")
  void lemmas2To5EachPartBoundsTheChangeThatItMeasures(@ForAll long seed) {
    Draw draw = new Draw(seed, 6);
    Jobs a = draw.weighted(draw.plain());
    Jobs b = draw.plain();
    Jobs changed = a.withTimes(b.release, b.length, b.due);
    List<String> order = Draw.ids(draw.order());
    for (Metric metric : METRICS) {
      Distance rho = metric.distance(machine(a), machine(changed));
      assertAtMost(
          change(metric, a, a.withTimes(b.release, a.length, a.due), order), rho.releasePart());
      assertAtMost(
          change(metric, a, a.withTimes(a.release, b.length, a.due), order), rho.lengthPart());
      assertAtMost(
          change(metric, a, a.withTimes(a.release, a.length, b.due), order), rho.duePart());
      assertAtMost(change(metric, a, changed, order), rho.total());
    }
  }

  @Property(seed = "3", tries = 30)
  void theorems3And4EveryClassIsSolvedExactlyAndWithinItsBound(@ForAll long seed) {
    Draw draw = new Draw(seed, 5);
    OneMachine jobs = machine(draw.weighted(draw.plain()));
    for (Metric metric : METRICS) {
      BigDecimal optimum = optimum(metric, jobs);
      for (StandardClass target : StandardClass.values()) {
        if (target.supports(metric)) {
          Approximation found = metric.approximate(jobs, target);
          assertAtMost(found.cost().subtract(optimum), found.errorBound());
          assertAtMost(found.lowerBound(), optimum);
          if (jobs.ids().size() <= 4) {
            assertEquals(
                optimum(metric, found.neighbour()), metric.cost(found.neighbour(), found.order()));
          }
        }
      }
    }
  }

  @Property(seed = "4")
  void lemmas6And7HoldWithACallersConstants(@ForAll long seed) {
    Draw draw = new Draw(seed, 6);
    Jobs a = draw.plain();
    Jobs b = draw.plain();
    List<String> order = Draw.ids(draw.order());
    for (Metric own :
        List.of(
            Metric.additive(Metric.totalTardiness()::cost, id -> a.count, id -> a.count, id -> 1),
            Metric.minMax(Metric.maxLateness()::cost, id -> 1, id -> 1, 1))) {
      assertAtMost(change(own, a, b, order), own.distance(machine(a), machine(b)).total());
    }
  }

  @Test
  void measuresEachPartInTheCallersUnits() {
    OneMachine one = OneMachine.builder().job("A", 0, 2, 5, 3).job("B", 1, 4, 6, 0.5).build();
    OneMachine other = OneMachine.builder().job("B", 3, 4.5, 2, 0.5).job("A", 1, 1, 6, 3).build();
    assertEquals(
        List.of(
            "12 (releases 4, lengths 3, due dates 5)",
            "17.25 (releases 7, lengths 5.25, due dates 5)",
            "7.5 (releases 2, lengths 1.5, due dates 4)"),
        METRICS.stream().map(metric -> metric.distance(one, other).toString()).toList());
  }

  @Test
  void saysHowGoodAnOldOrderStillIs() {
    OneMachine before = OneMachine.builder().job("A", 0, 4, 4).job("B", 0, 6, 5).build();
    OneMachine now = OneMachine.builder().job("A", 0, 4, 4).job("B", 0, 6.5, 5).build();
    Approximation old = Metric.totalTardiness().reuse(now, before, List.of("A", "B"));
    assertEquals(new BigDecimal("5.5"), old.cost());
    assertEquals(new BigDecimal("2"), old.errorBound());
    assertEquals(new BigDecimal("4"), old.lowerBound());
  }

  @Test
  void breaksTheProjectionsTiesByRealDueDates() {
    OneMachine jobs =
        OneMachine.builder().job("A", 0, 2, 9).job("B", 0, 2, 1).job("C", 0, 2, 5).build();
    assertEquals(
        List.of("B", "C", "A"),
        Metric.totalTardiness().approximate(jobs, StandardClass.COMMON_RELEASE_COMMON_DUE).order());
  }

  @Test
  void theClassesOfPlainTardinessAreNotExactUnderWeights() {
    // Shortest first costs 1 + 30, and the other order 20 + 3.
    OneMachine jobs =
        OneMachine.builder().job("short", 0, 1, 0, 1).job("heavy", 0, 2, 0, 10).build();
    assertEquals(List.of("heavy", "short"), OptimalOrders.weightedTardiness(jobs));
    assertFalse(StandardClass.COMMON_RELEASE_COMMON_DUE.supports(Metric.weightedTardiness()));
  }

  static BigDecimal optimum(Metric metric, OneMachine jobs) {
    return Collections2.permutations(jobs.ids()).stream()
        .map(order -> metric.cost(jobs, order))
        .min(BigDecimal::compareTo)
        .orElseThrow();
  }

  private static BigDecimal change(Metric metric, Jobs one, Jobs other, List<String> order) {
    return metric.cost(machine(one), order).subtract(metric.cost(machine(other), order)).abs();
  }

  private static void assertAtMost(BigDecimal value, BigDecimal limit) {
    assertTrue(value.compareTo(limit) <= 0, value + " exceeds " + limit);
  }
}
