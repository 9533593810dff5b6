package io.takt.blocking.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.blocking.BlockingShop;
import io.takt.blocking.Shops;
import io.takt.model.Instance;
import io.takt.model.Profile;
import io.takt.model.Resource;
import io.takt.model.Schedule;
import io.takt.model.ScheduledTask;
import io.takt.solve.Result;
import io.takt.solve.Status;
import io.takt.spi.Solver;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BlockingSearchSolverTest {
  private final Solver solver = new BlockingSearchSolver();
  private final SplittableRandom random = new SplittableRandom(4);

  @Test
  void reachesAndProvesTheTwoMachineOptimum() {
    for (long longest : new long[] {9, 99, 1_000_000_000_000L}) {
      Instance instance = Shops.of(Shops.randomTimes(random, 12, 2, longest)).build();
      BlockingShop shop = BlockingShop.of(instance);

      Result result = Shops.solve(solver, instance, Shops.options().threads(2));

      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(
          shop.schedule(shop.gilmoreGomoryOrder()).end(), result.objective().orElseThrow());
    }
  }

  @Test
  void provesTheBestOfAllPermutationsBesideTheBeam() {
    long[][] times = Shops.randomTimes(random, 10, 3, 50);

    Result result = Shops.solve(solver, Shops.of(times).build(), Shops.options());

    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(Shops.leastMakespan(times), result.objective().orElseThrow().longValue());
  }

  @Test
  void matchesTheBestKnownMakespanOfTaillardsFirstInstance() {
    long[][] times = new long[20][5];
    long state = 873_654_221;
    for (int machine = 0; machine < 5; machine++) {
      for (long[] job : times) {
        state = 16_807 * state % Integer.MAX_VALUE;
        job[machine] = 1 + 99 * state / Integer.MAX_VALUE;
      }
    }

    Result result =
        Shops.solve(solver, Shops.of(times).build(), Shops.options().workLimit(500_000));

    assertEquals(1374, result.objective().orElseThrow().intValue());
  }

  @Test
  void blockedJobDoesNotWaitThroughAClosedPeriod() {
    // J1 could run on M0 at once, but would then hold it from 4 to 6, while it is closed.
    Profile hours = Profile.builder().from(0, 1).from(4, 0).from(6, 1).build();
    Instance instance =
        Shops.of(new long[][] {{1, 7}, {3, 1}})
            .editResource("M0", machine -> Resource.of("M0", hours))
            .editJob("J0", job -> job.editTask("1", task -> task.pinnedStart(0)))
            .build();

    Result result = Shops.solve(solver, instance, Shops.options());

    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(
        6, result.schedule().orElseThrow().task("J1", "1").orElseThrow().start().intValue());
  }

  @Test
  void replansBehindTheJobsThatHaveStarted() {
    Instance instance = Shops.of(Shops.randomTimes(random, 30, 4, 50)).build();
    Schedule old =
        BlockingShop.of(instance).schedule(instance.jobs().stream().map(job -> job.id()).toList());

    Result result =
        Shops.solve(solver, instance, Shops.options().workLimit(20_000).replan(old, 200));

    Schedule plan = result.schedule().orElseThrow();
    assertTrue(plan.end().compareTo(old.end()) < 0);
    for (ScheduledTask before : old.tasks()) {
      int start = plan.task(before.jobId(), before.taskId()).orElseThrow().start().intValue();
      assertTrue(
          before.start().intValue() < 200 ? start == before.start().intValue() : start >= 200);
    }
  }

  @Test
  void repeatsOnTwoThreadsUnderAWorkLimit() {
    Instance instance = Shops.of(Shops.randomTimes(random, 40, 5, 99)).build();

    assertEquals(
        Shops.solve(solver, instance, Shops.options().threads(2).workLimit(100_000)).schedule(),
        Shops.solve(solver, instance, Shops.options().threads(2).workLimit(100_000)).schedule());
  }
}
