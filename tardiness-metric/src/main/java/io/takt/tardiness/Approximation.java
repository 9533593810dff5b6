package io.takt.tardiness;

import static io.takt.tardiness.internal.core.Decimals.plain;

import java.math.BigDecimal;
import java.util.List;

/** An order that is optimal for a neighbouring instance, and what that proves for the real one. */
public final class Approximation {
  private final List<String> order;
  private final BigDecimal cost;
  private final OneMachine neighbour;
  private final Distance distance;
  private final BigDecimal lowerBound;

  Approximation(
      List<String> order,
      BigDecimal cost,
      OneMachine neighbour,
      Distance distance,
      BigDecimal lowerBound) {
    this.order = List.copyOf(order);
    this.cost = cost;
    this.neighbour = neighbour;
    this.distance = distance;
    this.lowerBound = plain(lowerBound);
  }

  /** Returns the ids in the order in which the jobs run. */
  public List<String> order() {
    return order;
  }

  /** Returns the order's objective value on the real data. */
  public BigDecimal cost() {
    return cost;
  }

  /** Returns the instance for which the order is optimal. */
  public OneMachine neighbour() {
    return neighbour;
  }

  /** Returns the distance between the real instance and the neighbour. */
  public Distance distance() {
    return distance;
  }

  /** Returns twice the distance: {@link #cost} is at most this far above the optimum. */
  public BigDecimal errorBound() {
    return plain(distance.total().add(distance.total()));
  }

  /**
   * Returns a cost that no order gets below on the real data: the neighbour's optimum less the
   * distance, and for tardiness at least 0. The cost less this bound never exceeds {@link
   * #errorBound}, and is often far smaller.
   */
  public BigDecimal lowerBound() {
    return lowerBound;
  }

  @Override
  public String toString() {
    return "%s costs %s; the optimum is at least %s".formatted(order, cost, lowerBound);
  }
}
