package io.takt.tardiness;

import java.util.List;

/**
 * A set of instances that can be solved exactly. {@link StandardClass} has the known ones, and
 * {@link LinearClass} makes one from inequalities. This interface grows only by default methods.
 */
public interface SolvableClass {
  /**
   * Returns a member of the class with the same jobs and weights. The nearer it is, the better the
   * guarantee; any member gives a true one.
   *
   * @throws IllegalArgumentException if the class is of no use under this metric
   */
  OneMachine project(OneMachine jobs, Metric metric);

  /**
   * Returns an order of a member that is optimal for the metric's objective. Guarantees rest on it.
   *
   * @throws IllegalArgumentException if the jobs are not a member, or the objective is beyond it
   */
  List<String> solve(OneMachine member, Metric metric);
}
