package io.takt.solve;

import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import io.takt.fixtures.Plants;
import io.takt.fixtures.Scripted;
import io.takt.model.Instance;
import io.takt.model.Objective;
import io.takt.model.Schedule;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Memory, cores and incumbents are shared, and yet a run repeats whatever the unit of time. */
class SharingTest {
  private static final Scheduler SWAPPERS =
      Scheduler.builder()
          .solvers(
              Scripted.search("one", SharingTest::swapInRounds),
              Scripted.search("two", SharingTest::swapInRounds))
          .build();

  private static Instance orders(long unit) {
    Random random = new Random(3);
    Instance.Builder plant = Instance.builder().objective(Objective.TOTAL_TARDINESS).machines("m");
    for (int index = 0; index < 150; index++) {
      plant.job(
          "J" + index,
          job -> job.due(unit * random.nextInt(999)).task(unit * (1 + random.nextInt(99)), "m"));
    }
    return plant.build();
  }

  /** Each worker keeps changing the shared best order, so any race would show in the result. */
  private static void swapInRounds(Problem problem, SolveContext context) {
    context.offer(Scripted.inOrder(problem, IntStream.range(0, problem.jobCount()).toArray()));
    while (!context.shouldStop()) {
      context.parallel(
          worker -> {
            for (int k = worker.random().nextInt(30); k > 0 && !worker.shouldStop(); k--) {
              long[] best = worker.bestStarts().orElseThrow();
              int[] order =
                  IntStream.range(0, best.length)
                      .boxed()
                      .sorted(Comparator.comparingLong(job -> best[job]))
                      .mapToInt(job -> job)
                      .toArray();
              int[] places = worker.random().ints(2, 0, order.length).toArray();
              Collections.swap(Ints.asList(order), places[0], places[1]);
              worker.offer(Scripted.inOrder(problem, order));
              worker.spend(100);
            }
          });
    }
  }

  private static Result swap(long unit, long seed) {
    return SWAPPERS.solve(
        orders(unit), SolveOptions.builder().threads(3).seed(seed).workLimit(60_000).build());
  }

  @Test
  void theSameSeedThreadsAndWorkGiveTheSameScheduleFromAnyThread() {
    Optional<Schedule> first = swap(1, 7).schedule();
    List<Optional<Schedule>> again =
        IntStream.range(0, 6).parallel().mapToObj(run -> swap(1, 7).schedule()).distinct().toList();
    assertEquals(List.of(first), again);
    assertNotEquals(first, swap(1, 8).schedule());
  }

  @Test
  void theTimeUnitChangesNothingThatASolverSees() {
    assertEquals(orders(1).problem().timeCap(), orders(60_000).problem().timeCap());
    assertEquals(
        swap(1, 7).objective().orElseThrow().multiply(BigDecimal.valueOf(60_000)),
        swap(60_000, 7).objective().orElseThrow());
  }

  @Test
  void noMoreWorkersRunAtOnceThanThereAreThreads() {
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    Scheduler.Builder builder = Scheduler.builder();
    for (String id : List.of("a", "b", "c")) {
      builder.solvers(
          Scripted.search(
              id,
              (problem, context) ->
                  context.parallel(
                      worker -> {
                        while (!worker.shouldStop()) {
                          most.accumulateAndGet(running.incrementAndGet(), Math::max);
                          worker.spend(1);
                          running.decrementAndGet();
                        }
                      })));
    }
    builder.build().solve(orders(1), SolveOptions.builder().threads(1).workLimit(200_000).build());
    assertEquals(1, most.get());
  }

  @Test
  void runningSolvesShareOneMemoryBudgetAndGiveItBack() {
    CountDownLatch holding = new CountDownLatch(1);
    Scheduler scheduler =
        Scheduler.builder()
            .memoryBudget(3 << 20)
            .solvers(
                Scripted.search(
                    "hungry",
                    (problem, context) -> {
                      if (context.reserve(2 << 20)) {
                        holding.countDown();
                        Scripted.spin(context);
                      }
                    }))
            .build();
    Instance saw = Plants.saw().build();
    SolveOptions brief = SolveOptions.builder().workLimit(10).build();
    SolveJob first = scheduler.solveAsync(saw, SolveOptions.builder().workLimit(1L << 50).build());
    awaitUninterruptibly(holding);
    Result refused = scheduler.solve(saw, brief);
    assertEquals(StopReason.MEMORY_LIMIT, refused.stop());
    assertEquals(
        "The memory budget of 3 MiB was too small for hungry.", refused.reason().orElseThrow());
    first.cancel();
    assertTrue(first.await().faults().isEmpty());
    assertEquals(StopReason.WORK_LIMIT, scheduler.solve(saw, brief).stop());
  }

  @Test
  void aChainOfAHundredThousandJobsNeedsNoDeepStack() {
    Instance.Builder chain = Instance.builder().horizon(99_999);
    for (int index = 0; index < 100_000; index++) {
      String[] before = index == 0 ? new String[0] : new String[] {"J" + (index - 1)};
      chain.job("J" + index, job -> job.after(before).task(task -> task.duration(1)));
    }
    assertEquals(Status.INFEASIBLE, SWAPPERS.solve(chain.build()).status());
  }
}
