package io.takt.shop;

import io.takt.model.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded shops with the kinds of times that break guarantees and searches. */
public final class RandomShops {
  private static final long HUGE = 1L << 45;

  private static final List<long[]> PALETTES =
      List.of(
          new long[] {0, 1},
          new long[] {0, 9, 10},
          new long[] {7},
          new long[] {0, 1, 2, 3, 5, 8, 13, 21},
          new long[] {1, HUGE / 3, HUGE - 1, HUGE},
          IntStream.range(1, 100).asLongStream().toArray());

  private final SplittableRandom random;
  private final long[] palette;

  public RandomShops(long seed) {
    random = new SplittableRandom(seed);
    palette = PALETTES.get(random.nextInt(PALETTES.size()));
  }

  public SplittableRandom random() {
    return random;
  }

  /** Some jobs repeat the one before, and some take equally long everywhere: zero vectors. */
  public long[][] times(int jobs, int machines) {
    long[][] times = new long[jobs][machines];
    int repeats = random.nextInt(2) * 7;
    for (int job = 0; job < jobs; job++) {
      int kind = random.nextInt(10);
      if (kind == 9) {
        Arrays.fill(times[job], time());
      } else if (kind < repeats && job > 0) {
        times[job] = times[job - 1];
      } else {
        Arrays.setAll(times[job], unused -> time());
      }
    }
    return times;
  }

  public long[] flatTimes(int jobs, int machines) {
    return Arrays.stream(times(jobs, machines)).flatMapToLong(Arrays::stream).toArray();
  }

  /** Routes skip machines now and then, and return to them if allowed. */
  public Instance.Builder jobShop(int jobs, int machines, boolean revisits) {
    long[][] times = times(jobs, machines);
    int[][] routes = new int[jobs][];
    for (int job = 0; job < jobs; job++) {
      int visits = random.nextInt(4) == 0 ? random.nextInt(1, machines + 1) : machines;
      IntStream draws = random.ints(0, machines);
      routes[job] = (revisits ? draws : draws.distinct()).limit(visits).toArray();
      times[job] = Arrays.copyOf(times[job], visits);
    }
    return Shops.jobShop(routes, times);
  }

  /** A job shop with revisits in which some jobs and some later tasks have a release. */
  public Instance releasedJobShop(int jobs, int machines) {
    Instance.Builder shop = jobShop(jobs, machines, /* revisits= */ true);
    shop.build().jobs().stream()
        .filter(unused -> random.nextBoolean())
        .forEach(
            job -> {
              String task = job.tasks().get(random.nextInt(job.tasks().size())).id();
              shop.editJob(job.id(), edit -> edit.editTask(task, t -> t.release(2 * time())));
            });
    return shop.build();
  }

  private long time() {
    return palette[random.nextInt(palette.length)];
  }
}
