package io.takt.tardiness.internal.generate;

import io.takt.tardiness.internal.core.Jobs;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The random instances of the literature. Every value is whole and uniform, both ends included. */
public final class RandomJobs {
  private static final int LAZAREV_MAX_LENGTH = 100;

  private RandomJobs() {}

  /**
   * Lengths from 1 to 100, due dates from the length to the total, releases from 0 to the slack.
   */
  public static Jobs lazarev(int count, RandomGenerator random) {
    long[] length = uniform(count, 1, LAZAREV_MAX_LENGTH, random);
    long total = Arrays.stream(length).sum();
    long[] due = new long[count];
    long[] release = new long[count];
    Arrays.setAll(due, job -> random.nextLong(length[job], total + 1));
    Arrays.setAll(release, job -> random.nextLong(due[job] - length[job] + 1));
    return Jobs.unweighted(release, length, due);
  }

  /**
   * No releases; due dates around (1 - tardiness) of the total, over a range that is a share of it.
   */
  public static Jobs potts(long[] length, double range, double tardiness, RandomGenerator random) {
    long total = Arrays.stream(length).sum();
    long first = Math.round(total * (1 - tardiness - range / 2));
    long last = Math.round(total * (1 - tardiness + range / 2));
    return Jobs.unweighted(
        new long[length.length], length, uniform(length.length, first, last, random));
  }

  /** Releases up to alpha times the total, and slack up to beta times the total. */
  public static Jobs chu(long[] length, double alpha, double beta, RandomGenerator random) {
    long total = Arrays.stream(length).sum();
    long[] release = uniform(length.length, 0, Math.round(alpha * total), random);
    long[] due = uniform(length.length, 0, Math.round(beta * total), random);
    Arrays.setAll(due, job -> due[job] + release[job] + length[job]);
    return Jobs.unweighted(release, length, due);
  }

  /** Returns independent values from the least to the most. */
  public static long[] uniform(int count, long least, long most, RandomGenerator random) {
    long[] values = new long[count];
    Arrays.setAll(values, unused -> random.nextLong(least, most + 1));
    return values;
  }
}
