package io.takt.blocking.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.blocking.Shops;
import io.takt.model.Instance;
import io.takt.model.Objective;
import io.takt.solve.Result;
import io.takt.solve.Scheduler;
import io.takt.solve.Status;
import io.takt.solve.StopReason;
import io.takt.spi.Solver;
import io.takt.testkit.BruteForce;
import java.math.BigDecimal;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LoadingTrackSolverTest {
  private static final long[][] TWO_WAGONS = {{2, 0}, {0, 10}};

  private final Solver solver = new LoadingTrackSolver();
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void provesTheOptimumUnderDeadlinesAndDueDates() {
    for (int trial = 0; trial < 300; trial++) {
      long[][] times = Shops.randomTrack(random, 1 + trial % 6, 12);
      times[0] = trial % 10 == 0 ? new long[2] : times[0];
      long[] dues = random.longs(2, -5, 30).toArray();
      Instance.Builder builder = dated(times, random.nextLong(10, 45), random.nextLong(10, 45));
      for (int wagon = 0; wagon < times.length; wagon++) {
        int station = times[wagon][0] > 0 ? 0 : 1;
        if (trial % 3 > 0 || station == (times[0][0] > 0 ? 0 : 1)) {
          builder.editJob("J" + wagon, job -> job.due(dues[station]));
        }
      }
      Instance instance =
          builder.objective(trial % 4 == 1 ? Objective.MAKESPAN : Objective.MAX_LATENESS).build();

      Result result = Shops.solve(solver, instance, Shops.options());

      assertEquals(BruteForce.optimum(instance), result.objective());
      assertTrue(result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE);
    }
  }

  @Test
  void saysHowMuchLaterEachDeadlineMustBe() {
    // The only orders end at (2, 12) and at (10, 10).
    Result result = Shops.solve(solver, dated(TWO_WAGONS, 5, 10).build(), Shops.options());

    assertEquals(
        "No order gets the wagon of \"M0\" out by 5 and the wagon of \"M1\" out by 10. It takes the"
            + " deadline of \"M0\" later by 5, or the deadline of \"M1\" later by 2, or both"
            + " deadlines later by 2.",
        result.reason().orElseThrow());
    assertEquals(
        Map.of("first", new BigDecimal(5), "second", new BigDecimal(2), "both", new BigDecimal(2)),
        result.details().get(solver.id()).get("deadlinesLaterBy"));
  }

  @Test
  void givesTheTradeOffOnlyOnRequest() {
    Instance instance = dated(TWO_WAGONS, 10, 11).build();

    Result plain = Shops.solve(solver, instance, Shops.options());
    Result detailed = Shops.solve(solver, instance, Shops.options().details(true));

    assertFalse(plain.details().get(solver.id()).containsKey("tradeOff"));
    assertEquals(
        "[[2, 12], [10, 10]]", detailed.details().get(solver.id()).get("tradeOff").toString());
  }

  @Test
  void isUnknownPastTheMemoryBudget() {
    // Any pair delays the first station's wagons by at least 1, so the easy cases settle nothing.
    long[][] times = new long[600][];
    for (int wagon = 0; wagon < times.length; wagon++) {
      times[wagon] = wagon % 2 == 0 ? new long[] {10, 0} : new long[] {0, 11};
    }
    Scheduler small = Scheduler.builder().solvers(solver).memoryBudget(100_000).build();

    Result result = small.solve(dated(times, 3_100, 5_300).build(), Shops.options().build());

    assertEquals(Status.UNKNOWN, result.status());
    assertEquals(StopReason.MEMORY_LIMIT, result.stop());
  }

  @Test
  void leavesDatesForEachWagonToTheSearch() {
    Instance instance =
        dated(new long[][] {{1, 0}, {2, 0}}, 9, 9).editJob("J1", job -> job.deadline(8)).build();

    assertEquals(
        "needs the same dates for all jobs of a station, unlike jobs \"J0\" and \"J1\"",
        solver.applicability(instance.problem()).text());
  }

  private static Instance.Builder dated(long[][] times, long first, long second) {
    Instance.Builder builder = Shops.of(times).objective(Objective.FEASIBILITY);
    for (int wagon = 0; wagon < times.length; wagon++) {
      long deadline = times[wagon][0] > 0 ? first : second;
      builder.editJob("J" + wagon, job -> job.deadline(deadline));
    }
    return builder;
  }
}
