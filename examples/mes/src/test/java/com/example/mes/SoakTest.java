package com.example.mes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.solve.Result;
import io.takt.solve.SolveJob;
import io.takt.solve.SolveOptions;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Ten thousand solves and cancellations from eight threads leave no thread or memory behind. */
class SoakTest {
  private static final int CLIENTS = 8;
  private static final int SOLVES = 10_000;
  private static final int WARM_UP = 400;

  /** A leak of 200 bytes a solve would exceed this. */
  private static final long MOST_GROWTH = 2_000_000;

  @Test
  void nothingIsLeftBehind() throws Exception {
    ExecutorService solving = Executors.newFixedThreadPool(CLIENTS / 2);
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      SolveOptions brief =
          SolveOptions.builder().timeLimit(Duration.ofMillis(15)).threads(2).build();
      Planner planner = new Planner(solving, brief);
      soak(clients, planner, WARM_UP);
      long before = usedHeap();
      long planned = soak(clients, planner, SOLVES);
      long growth = usedHeap() - before;
      System.out.printf(
          "%d of %d solves gave a plan; the heap grew by %d bytes%n", planned, SOLVES, growth);

      assertTrue(planned > 0);
      assertTrue(growth < MOST_GROWTH, "the heap grew by " + growth + " bytes");
      assertEquals(
          List.of(),
          Thread.getAllStackTraces().keySet().stream()
              .map(Thread::getName)
              .filter(name -> name.startsWith("takt-"))
              .toList());
    } finally {
      solving.shutdownNow();
      clients.shutdownNow();
    }
  }

  private static long soak(ExecutorService clients, Planner planner, int solves) throws Exception {
    List<Callable<Long>> work =
        IntStream.range(0, CLIENTS)
            .<Callable<Long>>mapToObj(seed -> () -> client(planner, seed, solves / CLIENTS))
            .toList();
    long planned = 0;
    for (Future<Long> client : clients.invokeAll(work)) {
      planned += client.get();
    }
    return planned;
  }

  /** Lets a third of the solves run, and cancels the others: while queued, or under way. */
  private static long client(Planner planner, int seed, int solves) {
    Random random = new Random(seed);
    long planned = 0;
    for (int index = 0; index < solves; index++) {
      List<Order> orders = Demo.orders(2 + random.nextInt(12), random);
      SolveJob job = planner.plan(Demo.PLANT.instanceOf(orders), progress -> {});
      if (index % 3 != 0) {
        LockSupport.parkNanos(random.nextInt(15_000_000));
        job.cancel();
      }
      Result result = job.await();
      assertEquals(Map.of(), result.faults());
      planned += result.schedule().isPresent() ? 1 : 0;
    }
    return planned;
  }

  private static long usedHeap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
