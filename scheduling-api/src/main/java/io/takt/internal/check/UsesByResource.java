package io.takt.internal.check;

import io.takt.spi.Problem;
import java.util.function.IntPredicate;

/**
 * The uses of some tasks, grouped by resource: positions {@code first(r)} to {@code first(r + 1)}.
 */
public final class UsesByResource {
  private final int[] first;
  private final int[] task;
  private final int[] use;

  /** Groups the uses of the tasks that pass the filter. */
  public UsesByResource(Problem problem, IntPredicate filter) {
    first = new int[problem.resourceCount() + 1];
    for (int t = 0; t < problem.taskCount(); t++) {
      for (int u = problem.firstUse(t); u < problem.firstUse(t + 1) && filter.test(t); u++) {
        first[problem.resourceOf(u) + 1]++;
      }
    }
    for (int resource = 0; resource < problem.resourceCount(); resource++) {
      first[resource + 1] += first[resource];
    }
    task = new int[first[problem.resourceCount()]];
    use = new int[task.length];
    int[] next = first.clone();
    for (int t = 0; t < problem.taskCount(); t++) {
      for (int u = problem.firstUse(t); u < problem.firstUse(t + 1) && filter.test(t); u++) {
        int position = next[problem.resourceOf(u)]++;
        task[position] = t;
        use[position] = u;
      }
    }
  }

  /** Returns the first position of a resource. */
  public int first(int resource) {
    return first[resource];
  }

  /** Returns the task at a position. */
  public int task(int position) {
    return task[position];
  }

  /** Returns the use at a position. */
  public int use(int position) {
    return use[position];
  }
}
