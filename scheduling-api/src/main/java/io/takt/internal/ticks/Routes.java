package io.takt.internal.ticks;

import io.takt.spi.Problem;
import java.util.function.IntPredicate;

/** Compares the routes of jobs: which stations each of their tasks uses. */
public final class Routes {
  private Routes() {}

  /** Returns whether two jobs have as many tasks, and use the same stations at each. */
  public static boolean same(Problem problem, int one, int other, IntPredicate isStation) {
    int length = problem.firstTask(one + 1) - problem.firstTask(one);
    if (problem.firstTask(other + 1) - problem.firstTask(other) != length) {
      return false;
    }
    for (int stage = 0; stage < length; stage++) {
      int mine = problem.firstTask(one) + stage;
      int theirs = problem.firstTask(other) + stage;
      if (!covers(problem, mine, theirs, isStation) || !covers(problem, theirs, mine, isStation)) {
        return false;
      }
    }
    return true;
  }

  private static boolean covers(Problem problem, int task, int other, IntPredicate isStation) {
    int candidate = problem.firstUse(task);
    int end = problem.firstUse(task + 1);
    for (int use = problem.firstUse(other); use < problem.firstUse(other + 1); use++) {
      int resource = problem.resourceOf(use);
      while (candidate < end && problem.resourceOf(candidate) < resource) {
        candidate++;
      }
      boolean found = candidate < end && problem.resourceOf(candidate) == resource;
      if (!found && isStation.test(resource)) {
        return false;
      }
    }
    return true;
  }
}
