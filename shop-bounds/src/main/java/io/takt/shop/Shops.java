package io.takt.shop;

import static com.google.common.base.Preconditions.checkArgument;

import io.takt.model.Instance;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Describes shops by tables of numbers. Jobs are named {@code J1, J2, ...} and machines {@code M1,
 * M2, ...}. Each method returns a builder, so that more can be said before the instance is built.
 */
public final class Shops {
  private Shops() {}

  /**
   * Describes a flow shop in which jobs may overtake, unless the builder is told otherwise.
   *
   * @param times for each job, its time on each machine
   * @throws IllegalArgumentException if the rows differ in length
   */
  public static Instance.Builder flowShop(long[][] times) {
    int machines = times.length == 0 ? 0 : times[0].length;
    int[][] routes = new int[times.length][];
    Arrays.fill(routes, IntStream.range(0, machines).toArray());
    return jobShop(routes, times);
  }

  /**
   * Describes a job shop. Routes may skip machines or return to them.
   *
   * @param routes for each job, the machines that it visits in turn, numbered from 0
   * @param times for each job, the time of each visit
   * @throws IllegalArgumentException if the tables differ in shape, or a machine is negative
   */
  public static Instance.Builder jobShop(int[][] routes, long[][] times) {
    checkArgument(
        routes.length == times.length,
        "there are %s routes but %s rows of times",
        routes.length,
        times.length);
    int highest = Arrays.stream(routes).flatMapToInt(Arrays::stream).max().orElse(-1);
    String[] machines = new String[Math.max(0, highest + 1)];
    Arrays.setAll(machines, machine -> "M" + (machine + 1));
    Instance.Builder shop = Instance.builder().machines(machines);
    for (int job = 0; job < routes.length; job++) {
      addJob(shop, "J" + (job + 1), routes[job], times[job], machines);
    }
    return shop;
  }

  private static void addJob(
      Instance.Builder shop, String id, int[] route, long[] times, String[] machines) {
    checkArgument(
        route.length == times.length,
        "job %s visits %s machines but has %s times",
        id,
        route.length,
        times.length);
    for (int machine : route) {
      checkArgument(machine >= 0, "job %s visits machine %s; number them from 0", id, machine);
    }
    shop.job(
        id,
        job -> {
          for (int step = 0; step < route.length; step++) {
            job.task(times[step], machines[route[step]]);
          }
        });
  }
}
