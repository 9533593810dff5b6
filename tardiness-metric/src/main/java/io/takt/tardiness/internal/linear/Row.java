package io.takt.tardiness.internal.linear;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * An exact constraint on a point: a sum of coordinates times factors is at most, or equals, a
 * limit.
 *
 * @param factors the factor of each coordinate that counts
 */
public record Row(Map<Integer, BigDecimal> factors, BigDecimal limit, boolean equation) {
  /** Returns the limit less the sum. */
  BigDecimal slack(List<BigDecimal> point) {
    BigDecimal slack = limit;
    for (Map.Entry<Integer, BigDecimal> term : factors.entrySet()) {
      slack = slack.subtract(term.getValue().multiply(point.get(term.getKey())));
    }
    return slack;
  }

  boolean holdsAt(List<BigDecimal> point) {
    int sign = slack(point).signum();
    return equation ? sign == 0 : sign >= 0;
  }

  /** Returns how far the sum moves at most if every coordinate moves by 1. */
  BigDecimal size() {
    return factors.values().stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /**
   * Returns an inequality that leaves room to move every coordinate by a step; or this equation.
   */
  Row tightened(BigDecimal step) {
    return equation ? this : new Row(factors, limit.subtract(size().multiply(step)), false);
  }
}
