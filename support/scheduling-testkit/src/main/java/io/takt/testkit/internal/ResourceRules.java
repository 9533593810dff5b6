package io.takt.testkit.internal;

import static java.util.Comparator.comparingLong;

import io.takt.spi.Demand;
import io.takt.spi.Problem;
import io.takt.spi.Supply;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The rules of one resource: its capacity, and that no task passes a machine that is held. */
final class ResourceRules {
  /** One step of one task's demand. */
  private record Hold(Moment from, Moment until, long amount) {
    boolean covers(long time, long[] starts) {
      return from.in(starts) <= time && time < until.in(starts);
    }

    List<Order> before(Hold other) {
      return List.of(new Order(until, other.from));
    }
  }

  private final String id;
  private final Supply supply;
  private final List<Hold> holds = new ArrayList<>();
  private final List<Hold> wholeMachine = new ArrayList<>();

  ResourceRules(Problem problem, int resource, IntFunction<Moment> leave) {
    id = problem.resourceId(resource);
    supply = problem.supply(resource);
    for (int task = 0; task < problem.taskCount(); task++) {
      for (int use = problem.firstUse(task); use < problem.firstUse(task + 1); use++) {
        if (problem.resourceOf(use) == resource) {
          addHolds(task, problem.demand(use), leave.apply(task));
          if (problem.holdsMachine(use)) {
            wholeMachine.add(holds.get(holds.size() - 1));
          }
        }
      }
    }
    holds.sort(comparingLong(hold -> -hold.amount()));
  }

  Optional<Conflict> conflict(long[] starts) {
    Optional<Conflict> passing = passing(starts);
    return passing.isPresent() || wholeMachine.size() == holds.size() ? passing : overload(starts);
  }

  private void addHolds(int task, Demand demand, Moment leave) {
    for (int step = 0; step < demand.stepCount(); step++) {
      Moment until =
          step + 1 < demand.stepCount() ? new Moment(task, demand.from(step + 1)) : leave;
      if (demand.amount(step) > 0) {
        holds.add(new Hold(new Moment(task, demand.from(step)), until, demand.amount(step)));
      }
    }
  }

  private Optional<Conflict> passing(long[] starts) {
    Hold holder = null;
    Hold intruder = null;
    for (Hold one : wholeMachine) {
      for (Hold other : wholeMachine) {
        long time = other.from().in(starts);
        if (!one.from().equals(other.from())
            && one.covers(time, starts)
            && one.from().in(starts) < other.until().in(starts)
            && (intruder == null || time < intruder.from().in(starts))) {
          holder = one;
          intruder = other;
        }
      }
    }
    if (holder == null || intruder == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Conflict(
            intruder.from().in(starts),
            "two tasks meet on " + id,
            List.of(holder.before(intruder), intruder.before(holder))));
  }

  /** Use rises only where a hold begins, and capacity falls only where one of its steps does. */
  private Optional<Conflict> overload(long[] starts) {
    long first = Problem.NEVER;
    for (Hold hold : holds) {
      long until = hold.until().in(starts);
      for (long t = hold.from().in(starts); t < Math.min(until, first); t = supply.nextStep(t)) {
        if (!excess(t, starts).isEmpty()) {
          first = t;
        }
      }
    }
    if (first == Problem.NEVER) {
      return Optional.empty();
    }
    return Optional.of(
        new Conflict(first, id + " is overloaded", remedies(excess(first, starts), first)));
  }

  /** Returns as few holds as together need more than there is at this time, or none. */
  private List<Hold> excess(long time, long[] starts) {
    List<Hold> active = new ArrayList<>();
    long spare = supply.amountAt(time);
    for (Hold hold : holds) {
      if (hold.covers(time, starts)) {
        active.add(hold);
        spare -= hold.amount();
        if (spare < 0) {
          return active;
        }
      }
    }
    return List.of();
  }

  /**
   * Intervals that meet two by two all share a point. So one hold must end before one begins (its
   * own beginning, if it can shrink to nothing), or one must wait for the capacity's next step.
   */
  private List<List<Order>> remedies(List<Hold> together, long time) {
    List<List<Order>> remedies = new ArrayList<>();
    long nextStep = supply.nextStep(time);
    for (Hold hold : together) {
      for (Hold other : together) {
        remedies.add(hold.before(other));
      }
      if (nextStep != Problem.NEVER) {
        remedies.add(List.of(new Order(Moment.at(nextStep), hold.from())));
      }
    }
    return remedies;
  }
}
