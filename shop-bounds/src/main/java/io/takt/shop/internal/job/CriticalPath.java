package io.takt.shop.internal.job;

import java.util.random.RandomGenerator;

/** One longest path of a schedule, drawn at random. It fills {@link #tasks} from {@link #first}. */
final class CriticalPath {
  final int[] tasks;
  int first;

  private final Shop shop;
  private final ScheduleGraph graph;
  private final RandomGenerator random;

  CriticalPath(Shop shop, ScheduleGraph graph, RandomGenerator random) {
    this.shop = shop;
    this.graph = graph;
    this.random = random;
    tasks = new int[shop.size];
  }

  void trace() {
    first = tasks.length;
    for (int task = lastTask(); task != shop.size; task = predecessor(task)) {
      tasks[--first] = task;
    }
  }

  /** The last index of the block, a run of tasks on one machine, that starts at {@code index}. */
  int blockEnd(int index) {
    int last = index;
    while (last + 1 < tasks.length && graph.machineNext[tasks[last]] == tasks[last + 1]) {
      last++;
    }
    return last;
  }

  private int lastTask() {
    int chosen = shop.size;
    int ties = 0;
    for (int task : shop.lastTasks) {
      if (graph.end[task] == graph.makespan() && (++ties == 1 || random.nextInt(ties) == 0)) {
        chosen = task;
      }
    }
    return chosen;
  }

  private int predecessor(int task) {
    long start = graph.end[task] - shop.duration[task];
    int inJob = shop.jobPrevious[task];
    int onMachine = graph.machinePrevious[task];
    if (graph.end[onMachine] != start) {
      return graph.end[inJob] == start ? inJob : shop.size;
    }
    return graph.end[inJob] == start && random.nextBoolean() ? inJob : onMachine;
  }
}
