package io.takt.tardiness.internal.metric;

import java.math.BigDecimal;
import java.util.function.IntFunction;

/**
 * One part of a distance: each job's difference times its Lipschitz constant, summed or maximised.
 *
 * @param summed whether the jobs' terms add up; otherwise the largest counts
 * @param constant the constant of each job, not negative
 */
public record Norm(boolean summed, IntFunction<BigDecimal> constant) {
  /** Returns the norm that adds the terms up. */
  public static Norm sum(IntFunction<BigDecimal> constant) {
    return new Norm(true, constant);
  }

  /** Returns the norm that takes the largest difference, times one constant. */
  public static Norm max(BigDecimal constant) {
    return new Norm(false, job -> constant);
  }

  /** Returns the exact norm of the differences between two arrays. */
  public BigDecimal between(long[] one, long[] other) {
    BigDecimal norm = BigDecimal.ZERO;
    for (int job = 0; job < one.length; job++) {
      if (one[job] != other[job]) {
        BigDecimal term =
            constant.apply(job).multiply(BigDecimal.valueOf(Math.abs(one[job] - other[job])));
        norm = summed ? norm.add(term) : norm.max(term);
      }
    }
    return norm;
  }
}
