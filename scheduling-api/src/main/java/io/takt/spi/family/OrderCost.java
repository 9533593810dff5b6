package io.takt.spi.family;

/**
 * What an order costs, most important part first.
 *
 * @param violation by how much it misses deadlines and pins
 * @param objective the problem's objective
 * @param endSum the sum of the jobs' ends, which leads a search across plateaus of the other two
 */
record OrderCost(long violation, long objective, double endSum) {
  boolean isBelow(OrderCost other) {
    return other.isAbove(violation, objective, endSum);
  }

  boolean isAbove(long otherViolation, long otherObjective, double otherEndSum) {
    if (violation != otherViolation) {
      return violation > otherViolation;
    }
    return objective != otherObjective ? objective > otherObjective : endSum > otherEndSum;
  }
}
