package io.takt.testkit.internal;

import static java.util.Comparator.comparingLong;

import io.takt.spi.Feature;
import io.takt.spi.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The rules of a valid schedule, written apart from the checker and from every solver. */
public final class Rules {
  private final Problem problem;
  private final List<Order> orders = new ArrayList<>();
  private final List<ResourceRules> resources = new ArrayList<>();
  private final boolean noOvertaking;

  public Rules(Problem problem) {
    this.problem = problem;
    for (int task = 0; task < problem.taskCount(); task++) {
      orders.add(new Order(Moment.at(problem.taskRelease(task)), Moment.startOf(task)));
      if (problem.isPinned(task)) {
        orders.add(new Order(Moment.at(problem.pin(task)), Moment.startOf(task)));
        orders.add(new Order(Moment.startOf(task), Moment.at(problem.pin(task))));
      }
    }
    for (int job : problem.topologicalOrder()) {
      addOrdersOf(job);
    }
    for (int resource = 0; resource < problem.resourceCount(); resource++) {
      resources.add(new ResourceRules(problem, resource, this::leave));
    }
    noOvertaking =
        problem.has(Feature.PERMUTATION) || (problem.has(Feature.BLOCKING) && hasOneRoute());
  }

  /** Returns a rule that the starts break, if there is one. */
  public Optional<String> fault(long[] starts) {
    if (starts.length != problem.taskCount()) {
      return Optional.of(starts.length + " starts for " + problem.taskCount() + " tasks");
    }
    for (Order order : orders) {
      if (order.shortfall(starts) > 0) {
        return Optional.of(
            order.second().isFixed()
                ? problem.describeTask(order.first().task()) + " is too late"
                : problem.describeTask(order.second().task()) + " is too early");
      }
    }
    return conflict(starts).map(Conflict::what);
  }

  /** Returns the rules that leave no choice: releases, pins, precedence and deadlines. */
  List<Order> orders() {
    return List.copyOf(orders);
  }

  /** Returns the earliest break of another rule, by starts that keep the {@link #orders}. */
  Optional<Conflict> conflict(long[] starts) {
    return overtaking(starts)
        .or(
            () ->
                resources.stream()
                    .flatMap(resource -> resource.conflict(starts).stream())
                    .min(comparingLong(Conflict::time)));
  }

  private void addOrdersOf(int job) {
    int first = problem.firstTask(job);
    int last = problem.lastTask(job);
    for (int predecessor : problem.predecessors(job)) {
      orders.add(new Order(end(problem.lastTask(predecessor)), Moment.startOf(first)));
    }
    for (int task = first; task < last; task++) {
      orders.add(new Order(end(task), Moment.startOf(task + 1)));
    }
    if (problem.deadline(job) != Problem.NEVER) {
      orders.add(new Order(end(last), Moment.at(problem.deadline(job))));
    }
  }

  private Optional<Conflict> overtaking(long[] starts) {
    for (int job = 1; noOvertaking && job < problem.jobCount(); job++) {
      for (int other = 0; other < job; other++) {
        if (!leads(job, other, starts) && !leads(other, job, starts)) {
          String what = problem.jobId(job) + " and " + problem.jobId(other) + " pass each other";
          return Optional.of(new Conflict(0, what, List.of(ahead(other, job), ahead(job, other))));
        }
      }
    }
    return Optional.empty();
  }

  private boolean leads(int leader, int follower, long[] starts) {
    for (int stage = 0; stage < problem.firstTask(1); stage++) {
      if (ahead(leader, follower, stage).shortfall(starts) > 0) {
        return false;
      }
    }
    return true;
  }

  private List<Order> ahead(int leader, int follower) {
    List<Order> stages = new ArrayList<>();
    for (int stage = 0; stage < problem.firstTask(1); stage++) {
      stages.add(ahead(leader, follower, stage));
    }
    return stages;
  }

  private Order ahead(int leader, int follower, int stage) {
    return new Order(
        leave(problem.firstTask(leader) + stage),
        Moment.startOf(problem.firstTask(follower) + stage));
  }

  private boolean hasOneRoute() {
    Set<List<Set<Integer>>> routes = new HashSet<>();
    for (int job = 0; job < problem.jobCount(); job++) {
      List<Set<Integer>> route = new ArrayList<>();
      for (int task = problem.firstTask(job); task <= problem.lastTask(job); task++) {
        Set<Integer> machines = new HashSet<>();
        for (int use = problem.firstUse(task); use < problem.firstUse(task + 1); use++) {
          if (problem.isMachine(problem.resourceOf(use))) {
            machines.add(problem.resourceOf(use));
          }
        }
        if (machines.isEmpty()) {
          return false;
        }
        route.add(machines);
      }
      routes.add(route);
    }
    return routes.size() == 1;
  }

  private Moment end(int task) {
    return new Moment(task, problem.duration(task));
  }

  private Moment leave(int task) {
    boolean waits = problem.has(Feature.BLOCKING) && task != problem.lastTask(problem.jobOf(task));
    return waits ? Moment.startOf(task + 1) : end(task);
  }
}
