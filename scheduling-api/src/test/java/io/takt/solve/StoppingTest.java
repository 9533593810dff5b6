package io.takt.solve;

import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static com.google.common.util.concurrent.Uninterruptibles.sleepUninterruptibly;
import static io.takt.fixtures.Scripted.inOrder;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.fixtures.Plants;
import io.takt.fixtures.Scripted;
import io.takt.model.Instance;
import io.takt.spi.Solver;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

/**
 * A limit, a cancellation or an interrupt returns the best schedule so far, and leaves no thread.
 */
class StoppingTest {
  private static final Instance SAW = Plants.saw().build();
  private static final SolveOptions PATIENT =
      SolveOptions.builder().timeLimit(Duration.ofMinutes(5)).threads(3).build();

  private final CountDownLatch offered = new CountDownLatch(1);
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final Solver endless =
      Scripted.search(
          "endless",
          (problem, context) -> {
            context.offer(inOrder(problem, 0, 1, 2));
            offered.countDown();
            context.parallel(
                worker -> {
                  threads.add(Thread.currentThread());
                  Scripted.spin(worker);
                  sleepUninterruptibly(Duration.ofMillis(20)); // Winding down takes a while.
                });
          });
  private final Scheduler scheduler = Scheduler.builder().solvers(endless).build();

  /** In the order A, B, C, both B and C are 3 late. */
  private void assertStopped(StopReason reason, Result result) {
    assertEquals(reason, result.stop());
    assertEquals(Map.of(), result.faults());
    assertEquals(Optional.of(BigDecimal.valueOf(6)), result.objective());
    assertEquals(3, threads.size());
    assertTrue(threads.stream().noneMatch(Thread::isAlive));
  }

  @Test
  void theTimeLimit() {
    SolveOptions brief = PATIENT.toBuilder().timeLimit(Duration.ofMillis(700)).build();
    assertStopped(StopReason.TIME_LIMIT, scheduler.solve(SAW, brief));
  }

  @Test
  void theWorkLimitWhichTurnsTheClockOff() {
    SolveOptions counted = SolveOptions.builder().threads(3).workLimit(50_000).build();
    assertEquals(Optional.empty(), counted.timeLimit());
    assertStopped(StopReason.WORK_LIMIT, scheduler.solve(SAW, counted));
  }

  @Test
  void aCancellation() {
    SolveJob job = scheduler.solveAsync(SAW, PATIENT);
    awaitUninterruptibly(offered);
    job.cancel();
    job.cancel();
    assertStopped(StopReason.CANCELLED, job.future().join());
  }

  @Test
  void aCancellationOfTheFuture() {
    SolveJob job = scheduler.solveAsync(SAW, PATIENT);
    awaitUninterruptibly(offered);
    job.future().cancel(true);
    assertStopped(StopReason.CANCELLED, job.await());
  }

  @Test
  void anInterruptWhichStaysSet() {
    SolveOptions interrupting =
        PATIENT.toBuilder()
            .listener(now -> now.schedule().ifPresent(plan -> Thread.currentThread().interrupt()))
            .build();
    Result result = scheduler.solve(SAW, interrupting);
    assertTrue(Thread.interrupted());
    assertStopped(StopReason.CANCELLED, result);
  }

  @Test
  void aCancellationBeforeTheStartIsNotLostAndKeepsTheStartingSchedule() {
    List<Runnable> queue = new ArrayList<>();
    SolveOptions options = PATIENT.toBuilder().startingSchedule(Plants.plan(SAW, 0, 3, 5)).build();
    SolveJob job = scheduler.solveAsync(SAW, options, queue::add);
    job.cancel();
    assertTrue(job.isDone());
    queue.forEach(Runnable::run);
    assertEquals(StopReason.CANCELLED, job.await().stop());
    assertEquals(Optional.of("start"), job.await().solver());
    assertEquals(1, offered.getCount());
  }

  @Test
  void aSolverThatIgnoresTheSignalIsAbandonedAndHoldsNoOtherUp() {
    CountDownLatch testOver = new CountDownLatch(1);
    Solver deaf = Scripted.search("deaf", (problem, context) -> awaitUninterruptibly(testOver));
    Result result =
        Scheduler.builder()
            .solvers(deaf, Scripted.enumerator())
            .build()
            .solve(SAW, PATIENT.toBuilder().threads(1).build());
    testOver.countDown();
    assertEquals(Status.OPTIMAL, result.status());
    assertTrue(result.faults().get("deaf").contains("abandoned"));
  }
}
