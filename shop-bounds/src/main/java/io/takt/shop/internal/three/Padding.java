package io.takt.shop.internal.three;

import java.util.Arrays;

/**
 * The times of a three-machine shop, raised until all loads equal the largest, with none raised
 * above the longest. A schedule for the padded times is valid for the real ones.
 */
public final class Padding {
  static final int MACHINES = 3;

  final int jobs;
  final long load;
  final long longest;
  private final long[] padded;

  /** Pads a copy of {@code times}, which holds each job's time on each machine, job by job. */
  public Padding(long[] times) {
    jobs = times.length / MACHINES;
    long[] loads = new long[MACHINES];
    for (int task = 0; task < times.length; task++) {
      loads[task % MACHINES] += times[task];
    }
    load = Arrays.stream(loads).max().orElse(0);
    longest = Arrays.stream(times).max().orElse(0);
    padded = times.clone();
    for (int task = 0; task < times.length; task++) {
      long raise = Math.min(longest - times[task], load - loads[task % MACHINES]);
      padded[task] += raise;
      loads[task % MACHINES] += raise;
    }
  }

  /** The largest load of a machine, L, below which no makespan lies. */
  public long load() {
    return load;
  }

  /** The longest task, p. */
  public long longest() {
    return longest;
  }

  long time(int job, int machine) {
    return padded[job * MACHINES + machine];
  }

  /** For each job, its time on one machine less that on another. These sum to 0. */
  long[] differences(int machine, int other) {
    long[] differences = new long[jobs];
    Arrays.setAll(differences, job -> time(job, machine) - time(job, other));
    return differences;
  }
}
