package io.takt.shop.internal.two;

import io.takt.shop.internal.job.Shop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Jackson's schedule for the two-machine job shop with the least makespan.
 *
 * <p>All jobs must be there at time 0, and none may visit a machine twice. The schedule is optimal,
 * and takes linear time. Each machine serves first the jobs that go on to the other, then those
 * that need it alone, and last those that come from the other; the jobs of each direction are in
 * {@link Johnson}'s order.
 *
 * <p>J. R. Jackson, "An extension of Johnson's results on job lot scheduling" (1956).
 */
public final class Jackson {
  private Jackson() {}

  /** The start of each task. */
  public static long[] starts(Shop shop) {
    int[] forward = firstTasksInOrder(shop, 0);
    int[] backward = firstTasksInOrder(shop, 1);
    int[] leading = IntStream.concat(Arrays.stream(forward), Arrays.stream(backward)).toArray();
    IntStream following = Arrays.stream(leading).map(task -> task + 1);
    IntStream rest = IntStream.concat(firstTasks(shop, 1), following);
    return shop.starts(IntStream.concat(Arrays.stream(leading), rest).toArray());
  }

  /** The first tasks of the jobs that start on this machine and go on to the other. */
  private static int[] firstTasksInOrder(Shop shop, int machine) {
    int[] tasks = firstTasks(shop, 2).filter(task -> shop.machine(task) == machine).toArray();
    long[] first = Arrays.stream(tasks).mapToLong(shop::duration).toArray();
    long[] second = Arrays.stream(tasks).mapToLong(task -> shop.duration(task + 1)).toArray();
    return Arrays.stream(Johnson.order(first, second)).map(job -> tasks[job]).toArray();
  }

  private static IntStream firstTasks(Shop shop, int routeLength) {
    return IntStream.range(0, shop.jobs())
        .filter(job -> shop.firstTask(job + 1) - shop.firstTask(job) == routeLength)
        .map(shop::firstTask);
  }
}
