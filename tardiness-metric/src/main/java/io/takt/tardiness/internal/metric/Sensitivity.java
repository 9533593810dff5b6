package io.takt.tardiness.internal.metric;

import io.takt.tardiness.internal.core.Jobs;
import java.math.BigDecimal;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * How far an objective can move, under any one order, when releases, lengths and due dates change.
 * The sum of the three norms is the paper's distance, rho.
 *
 * <p>No job's end moves by more than the largest change of a release plus all changes of length.
 * That is sharper than Lemmas 6 and 7, which add the changes of release up.
 */
public record Sensitivity(Norm release, Norm length, Norm due) {
  /** Returns the constants of total weighted tardiness; with weights of 1, those of Theorem 2. */
  public static Sensitivity ofTardiness(int count, IntFunction<BigDecimal> weight) {
    BigDecimal total =
        IntStream.range(0, count).mapToObj(weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    return new Sensitivity(Norm.max(total), Norm.sum(job -> total), Norm.sum(weight));
  }

  /** Returns the constants of maximum lateness. */
  public static Sensitivity ofMaxLateness() {
    Norm largest = Norm.max(BigDecimal.ONE);
    return new Sensitivity(largest, Norm.sum(job -> BigDecimal.ONE), largest);
  }

  /** The three parts of a distance. */
  public record Parts(BigDecimal release, BigDecimal length, BigDecimal due) {
    /** Returns the distance. */
    public BigDecimal total() {
      return release.add(length).add(due);
    }

    /** Returns the parts in another unit. */
    public Parts times(BigDecimal factor) {
      return new Parts(release.multiply(factor), length.multiply(factor), due.multiply(factor));
    }
  }

  /** Returns the distance between two versions of the same jobs. */
  public Parts between(Jobs one, Jobs other) {
    return new Parts(
        release.between(one.release, other.release),
        length.between(one.length, other.length),
        due.between(one.due, other.due));
  }
}
