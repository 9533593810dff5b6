package io.takt.testkit.internal;

import io.takt.spi.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Finds a best schedule by trying every way out of every conflict.
 *
 * <p>A branch is a set of {@link Order}s, and its schedule starts each task as early as they allow.
 * No objective falls when a task is delayed, so that schedule bounds the branch, and is its best if
 * it breaks no rule. Otherwise each remedy for one conflict makes a branch. The time is exponential
 * in the number of tasks and does not depend on the time unit.
 */
public final class Enumeration {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Branch(List<Order> orders, long[] starts, long bound) {}

  private final Problem problem;
  private final Rules rules;
  private final List<long[]> found = new ArrayList<>();
  private long best = Problem.NEVER;

  private Enumeration(Problem problem) {
    this.problem = problem;
    this.rules = new Rules(problem);
  }

  /** Returns ever better valid schedules, of which the last is a best one; none if none exists. */
  public static List<long[]> improvingSchedules(Problem problem) {
    return new Enumeration(problem).search();
  }

  private List<long[]> search() {
    Deque<Branch> open = new ArrayDeque<>();
    settle(rules.orders(), new long[problem.taskCount()]).ifPresent(open::push);
    while (!open.isEmpty()) {
      Branch branch = open.pop();
      if (branch.bound() >= best) {
        continue;
      }
      Optional<Conflict> conflict = rules.conflict(branch.starts());
      if (conflict.isPresent()) {
        split(branch, conflict.get()).forEach(open::push);
      } else {
        best = branch.bound();
        found.add(branch.starts());
      }
    }
    return found;
  }

  /** Returns the branches for the remedies, the most promising last. */
  private List<Branch> split(Branch parent, Conflict conflict) {
    List<Branch> branches = new ArrayList<>();
    List<Order> untried = new ArrayList<>(parent.orders());
    for (List<Order> remedy : conflict.remedies()) {
      List<Order> orders = new ArrayList<>(remedy);
      orders.addAll(untried);
      settle(orders, parent.starts().clone()).ifPresent(branches::add);
      if (remedy.size() == 1) {
        untried.add(remedy.get(0).negated());
      }
    }
    branches.sort((one, other) -> Long.compare(other.bound(), one.bound()));
    return branches;
  }

  /** Delays tasks until all orders hold. More passes than tasks mean that they form a cycle. */
  private Optional<Branch> settle(List<Order> orders, long[] starts) {
    for (int pass = 0; pass <= starts.length + 1; pass++) {
      boolean settled = true;
      for (Order order : orders) {
        long shortfall = order.shortfall(starts);
        if (shortfall > 0) {
          if (order.second().isFixed()
              || starts[order.second().task()] + shortfall > problem.timeCap()) {
            return Optional.empty();
          }
          starts[order.second().task()] += shortfall;
          settled = false;
        }
      }
      if (settled) {
        return Optional.of(new Branch(orders, starts, problem.objectiveOf(starts)));
      }
    }
    return Optional.empty();
  }
}
