package io.takt.tardiness.internal.exact;

import static io.takt.tardiness.internal.core.Effort.UNLIMITED;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.tardiness.Draw;
import io.takt.tardiness.Oracle;
import io.takt.tardiness.internal.bound.PriceSearch;
import io.takt.tardiness.internal.bound.Prices;
import io.takt.tardiness.internal.core.Effort;
import io.takt.tardiness.internal.core.Jobs;
import io.takt.tardiness.internal.generate.RandomJobs;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 400, shrinking = ShrinkingMode.OFF)
class ExactAlgorithmsTest {
  private static final Effort NO_MEMORY =
      new Effort() {
        @Override
        public boolean exhaustedAfter(long steps) {
          return false;
        }

        @Override
        public boolean reserve(long bytes) {
          return false;
        }
      };

  @Property(seed = "1")
  void lawlerIsOptimal(@ForAll long seed) {
    Jobs jobs = new Draw(seed, 10).commonRelease();
    assertOptimal(jobs, Lawler.solve(jobs, UNLIMITED));
  }

  @Property(seed = "2")
  void baptisteIsOptimal(@ForAll long seed) {
    Jobs jobs = new Draw(seed, 9).equalLengths();
    assertOptimal(jobs, Baptiste.solve(jobs, UNLIMITED));
  }

  @Property(seed = "3")
  void assignmentIsOptimal(@ForAll long seed) {
    Draw draw = new Draw(seed, 8);
    Jobs equal = draw.weighted(draw.equalLengths());
    Jobs jobs = equal.withTimes(Jobs.filled(equal.count, 2), equal.length, equal.due);
    assertOptimal(jobs, SlotAssignment.solve(jobs, UNLIMITED));
  }

  @Property(seed = "4")
  void branchAndBoundIsOptimalUnderAnyPricesAndMemory(@ForAll long seed) {
    Draw draw = new Draw(seed, 8);
    Jobs jobs = draw.any();
    OptionalLong optimum = Oracle.tardiness(jobs);
    Prices prices =
        optimum.isPresent() && draw.random.nextBoolean()
            ? new PriceSearch(jobs).advance(draw.random.nextInt(60), UNLIMITED)
            : Prices.free(jobs);
    long best = Long.MAX_VALUE;
    Effort effort = draw.random.nextBoolean() ? NO_MEMORY : UNLIMITED;
    try (BranchAndBound tree = new BranchAndBound(jobs, prices, effort)) {
      while (!tree.isDone()) {
        Optional<int[]> order = tree.advance(10, best);
        assertTrue(order.stream().allMatch(jobs::meetsDeadlines));
        best = order.map(jobs::tardiness).orElse(best);
      }
    }
    assertEquals(optimum.orElse(Long.MAX_VALUE), best);
  }

  @Property(seed = "5")
  void carlierIsOptimalOrRefutesTheDeadlines(@ForAll long seed) {
    Jobs jobs = new Draw(seed, 8).any();
    OptionalLong optimum = Oracle.maxLateness(jobs);
    Optional<int[]> start = DeadlineSearch.findOrder(jobs, UNLIMITED);
    assertEquals(optimum.isPresent(), start.isPresent());
    if (start.isPresent()) {
      Carlier carlier = new Carlier(jobs, start.get());
      while (!carlier.isDone()) {
        carlier.narrowGap(UNLIMITED);
      }
      assertTrue(jobs.meetsDeadlines(carlier.best()));
      assertEquals(optimum.getAsLong(), carlier.bound());
    }
  }

  @Test
  void lawlerAgreesWithTheTreeBeyondBruteForceEvenWithAFullMemo() {
    for (int seed = 0; seed < 5; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Jobs jobs = RandomJobs.potts(RandomJobs.uniform(40, 1, 30, random), 0.2, 0.6, random);
      long optimum = treeOptimum(jobs);
      assertEquals(optimum, jobs.tardiness(Lawler.solve(jobs, UNLIMITED).orElseThrow()));
      assertEquals(optimum, jobs.tardiness(Lawler.solve(jobs, NO_MEMORY).orElseThrow()));
    }
  }

  @Test
  void baptisteAgreesWithTheTreeBeyondBruteForce() {
    for (int seed = 0; seed < 5; seed++) {
      Jobs jobs = RandomJobs.chu(Jobs.filled(25, 7), 0.8, 0.1, new SplittableRandom(seed));
      assertEquals(
          treeOptimum(jobs), jobs.tardiness(Baptiste.solve(jobs, UNLIMITED).orElseThrow()));
      assertTrue(Baptiste.solve(jobs, NO_MEMORY).isEmpty());
    }
  }

  private static long treeOptimum(Jobs jobs) {
    Prices prices = new PriceSearch(jobs).advance(Integer.MAX_VALUE, UNLIMITED);
    return jobs.tardiness(
        BranchAndBound.solve(jobs, prices, jobs.indexes(), UNLIMITED).orElseThrow());
  }

  private static void assertOptimal(Jobs jobs, Optional<int[]> found) {
    int[] order = found.orElseThrow();
    assertArrayEquals(jobs.indexes(), Arrays.stream(order).sorted().toArray());
    assertEquals(Oracle.tardiness(jobs).orElseThrow(), jobs.tardiness(order));
  }
}
