package io.takt.tardiness;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.takt.tardiness.internal.core.Decimals;
import io.takt.tardiness.internal.metric.Goal;
import io.takt.tardiness.internal.metric.Norm;
import io.takt.tardiness.internal.metric.Sensitivity;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An objective on one machine, with a distance between instances that bounds how far any order's
 * cost can differ between them.
 *
 * <p>So an order that is optimal for one instance is within twice the distance of optimal for
 * another. {@link #approximate} takes it from the nearest instance that can be solved exactly, and
 * {@link #reuse} from one that the caller has solved. A distance takes O(n) time.
 *
 * <p>A metric is immutable. Its methods throw {@link IllegalArgumentException} if instances or
 * orders do not have the same jobs, or if costs could overflow 64 bits.
 *
 * <p>A. A. Lazarev, D. V. Lemtyuzhnikova and N. A. Pravdivets, "A metric approach to finding
 * approximate solutions of scheduling problems" (2021), doi:10.31857/S0044466921070127.
 */
public final class Metric {
  private final @Nullable Goal goal;
  private final BiFunction<OneMachine, List<String>, ? extends Number> cost;
  private final Function<OneMachine, Sensitivity> sensitivity;

  private Metric(
      @Nullable Goal goal,
      BiFunction<OneMachine, List<String>, ? extends Number> cost,
      Function<OneMachine, Sensitivity> sensitivity) {
    this.goal = goal;
    this.cost = requireNonNull(cost);
    this.sensitivity = sensitivity;
  }

  /**
   * Returns total tardiness, in which weights do not count. For n jobs the distance is n times the
   * largest change of a release, n times all changes of length, and all changes of due date.
   */
  public static Metric totalTardiness() {
    return of(
        Goal.TARDINESS, jobs -> Sensitivity.ofTardiness(jobs.ids().size(), job -> BigDecimal.ONE));
  }

  /**
   * Returns total weighted tardiness. The total weight takes the place of n, and each change of due
   * date counts with its job's weight. Instances that are compared must have the same weights.
   */
  public static Metric weightedTardiness() {
    return of(
        Goal.WEIGHTED_TARDINESS,
        jobs -> Sensitivity.ofTardiness(jobs.ids().size(), byIndex(jobs, jobs::weight)));
  }

  /**
   * Returns maximum lateness, which needs at least one job. The distance is the largest change of a
   * release, all changes of length, and the largest change of a due date.
   */
  public static Metric maxLateness() {
    return of(Goal.MAX_LATENESS, jobs -> Sensitivity.ofMaxLateness());
  }

  /**
   * Returns the caller's own objective, a sum of one term for each job (Lemma 6). Guarantees hold
   * only if the constants are true.
   *
   * @param cost the objective value of an order
   * @param release by job, the Lipschitz constants of all terms in its release, added up
   * @param length by job, the Lipschitz constants of all terms in its length, added up
   * @param due by job, the Lipschitz constant of its own term in its due date
   */
  public static Metric additive(
      BiFunction<OneMachine, List<String>, ? extends Number> cost,
      Function<String, ? extends Number> release,
      Function<String, ? extends Number> length,
      Function<String, ? extends Number> due) {
    return new Metric(
        null, cost, jobs -> new Sensitivity(sum(jobs, release), sum(jobs, length), sum(jobs, due)));
  }

  /**
   * Returns the caller's own objective, the largest of one term for each job (Lemma 7). Guarantees
   * hold only if the constants are true.
   *
   * @param cost the objective value of an order
   * @param release by job, the largest Lipschitz constant of any term in its release
   * @param length by job, the largest Lipschitz constant of any term in its length
   * @param due the largest Lipschitz constant of any term in its own due date
   */
  public static Metric minMax(
      BiFunction<OneMachine, List<String>, ? extends Number> cost,
      Function<String, ? extends Number> release,
      Function<String, ? extends Number> length,
      Number due) {
    Norm largest = Norm.max(Decimals.notNegative(due, "the Lipschitz constant of due dates"));
    return new Metric(
        null, cost, jobs -> new Sensitivity(sum(jobs, release), sum(jobs, length), largest));
  }

  /** Returns the objective value of an order. */
  public BigDecimal cost(OneMachine jobs, List<String> order) {
    new Ticks(false, 0, jobs).indexes(order);
    return Decimals.plain(new BigDecimal(cost.apply(jobs, order).toString()));
  }

  /** Returns the distance between two versions of the same jobs, matched by id. */
  public Distance distance(OneMachine one, OneMachine other) {
    Ticks ticks = new Ticks(false, 0, one, other);
    for (String id : one.ids()) {
      checkArgument(
          goal != Goal.WEIGHTED_TARDINESS || one.weight(id).compareTo(other.weight(id)) == 0,
          "job \"%s\" weighs %s in one instance and %s in the other; weights must not change",
          id,
          one.weight(id),
          other.weight(id));
    }
    return new Distance(
        sensitivity(one).between(ticks.jobs(one), ticks.jobs(other)).times(ticks.tick()));
  }

  /**
   * Projects the jobs on a class, solves the projection, and times its order on the real data. The
   * class is handed the jobs listed by due date, so that it can break ties by the real due dates.
   */
  public Approximation approximate(OneMachine jobs, SolvableClass target) {
    OneMachine neighbour = target.project(jobs.inDueOrder(), this);
    return reuse(jobs, neighbour, target.solve(neighbour, this));
  }

  /**
   * Answers "the data changed; how far from optimal can the old order be?".
   *
   * @param now the real data
   * @param before the data for which the order was made
   * @param optimalOrder an order that is optimal for {@code before}; this is taken on trust
   */
  public Approximation reuse(OneMachine now, OneMachine before, List<String> optimalOrder) {
    Distance distance = distance(now, before);
    BigDecimal bound = cost(before, optimalOrder).subtract(distance.total());
    boolean tardiness = goal == Goal.TARDINESS || goal == Goal.WEIGHTED_TARDINESS;
    return new Approximation(
        optimalOrder,
        cost(now, optimalOrder),
        before,
        distance,
        tardiness ? bound.max(BigDecimal.ZERO) : bound);
  }

  /** Returns the objective's name. */
  @Override
  public String toString() {
    return goal == null ? "a caller's own objective" : goal.text();
  }

  Optional<Goal> goal() {
    return Optional.ofNullable(goal);
  }

  Sensitivity sensitivity(OneMachine jobs) {
    return sensitivity.apply(jobs);
  }

  private static Metric of(Goal goal, Function<OneMachine, Sensitivity> sensitivity) {
    return new Metric(goal, (jobs, order) -> costOf(goal, jobs, order), sensitivity);
  }

  private static BigDecimal costOf(Goal goal, OneMachine jobs, List<String> order) {
    checkArgument(goal != Goal.MAX_LATENESS || !order.isEmpty(), "maximum lateness needs a job");
    Ticks ticks = new Ticks(goal == Goal.WEIGHTED_TARDINESS, 0, jobs);
    return ticks.cost(goal.cost(ticks.jobs(jobs), ticks.indexes(order)));
  }

  private static Norm sum(OneMachine jobs, Function<String, ? extends Number> constant) {
    return Norm.sum(
        byIndex(
            jobs,
            id ->
                Decimals.notNegative(
                    constant.apply(id), "a Lipschitz constant of job \"" + id + "\"")));
  }

  private static IntFunction<BigDecimal> byIndex(
      OneMachine jobs, Function<String, BigDecimal> value) {
    return jobs.ids().stream().map(value).toList()::get;
  }
}
