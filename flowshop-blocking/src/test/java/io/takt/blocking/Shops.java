package io.takt.blocking;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.takt.model.Instance;
import io.takt.solve.Result;
import io.takt.solve.Scheduler;
import io.takt.solve.SolveOptions;
import io.takt.spi.Solver;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Small shops for tests, and their answers by trying every order. */
public final class Shops {
  private Shops() {}

  /** Returns a blocking shop of jobs J0, J1... on machines M0, M1... */
  public static Instance.Builder of(long[]... times) {
    Instance.Builder shop = Instance.builder().blocking(true);
    for (int machine = 0; machine < times[0].length; machine++) {
      shop.machines("M" + machine);
    }
    for (int index = 0; index < times.length; index++) {
      long[] own = times[index];
      shop.job(
          "J" + index,
          job -> {
            for (int machine = 0; machine < own.length; machine++) {
              job.task(own[machine], "M" + machine);
            }
          });
    }
    return shop;
  }

  public static long[][] randomTimes(
      SplittableRandom random, int jobs, int machines, long longest) {
    long[][] times = new long[jobs][];
    Arrays.setAll(times, job -> random.longs(machines, 0, longest + 1).toArray());
    return times;
  }

  public static long[][] randomTrack(SplittableRandom random, int wagons, long longest) {
    long[][] times = new long[wagons][2];
    for (long[] wagon : times) {
      wagon[random.nextInt(2)] = random.nextLong(1, longest + 1);
    }
    return times;
  }

  public static SolveOptions.Builder options() {
    return SolveOptions.builder().threads(1).workLimit(2_000_000);
  }

  public static Result solve(Solver solver, Instance instance, SolveOptions.Builder options) {
    Result result = Scheduler.builder().solvers(solver).build().solve(instance, options.build());
    assertEquals(Map.of(), result.faults());
    return result;
  }

  /** Gives the visitor the end of each job, for every order. */
  public static void forEachOrder(long[][] times, Consumer<long[]> visitor) {
    extend(times, 0, new long[times[0].length + 1], new long[times.length], visitor);
  }

  public static long leastMakespan(long[][] times) {
    long[] least = {Long.MAX_VALUE};
    forEachOrder(
        times, ends -> least[0] = Math.min(least[0], Arrays.stream(ends).max().orElseThrow()));
    return least[0];
  }

  private static void extend(
      long[][] times, int placed, long[] left, long[] ends, Consumer<long[]> visitor) {
    if (Integer.bitCount(placed) == times.length) {
      visitor.accept(ends);
    }
    for (int job = 0; job < times.length; job++) {
      if ((placed & (1 << job)) == 0) {
        long[] next = new long[left.length];
        ends[job] = left[0];
        for (int machine = 0; machine < times[job].length; machine++) {
          ends[job] = Math.max(ends[job] + times[job][machine], left[machine + 1]);
          next[machine] = ends[job];
        }
        extend(times, placed | (1 << job), next, ends, visitor);
      }
    }
  }
}
