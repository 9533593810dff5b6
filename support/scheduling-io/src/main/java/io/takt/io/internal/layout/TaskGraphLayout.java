package io.takt.io.internal.layout;

import io.takt.io.ReadOptions;
import io.takt.io.internal.text.Remarks;
import io.takt.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The Standard Task Graph set. Its two dummy tasks are left out of the instance. */
final class TaskGraphLayout extends Layout {
  private static final int DEFAULT_PROCESSORS = 2;
  private static final String PROCESSORS = "processors";

  TaskGraphLayout() {
    super("stg");
  }

  static boolean startsWithDummy(List<Line> head) {
    return startsWithCounts(head, 1, 3)
        && IntStream.range(0, 3).allMatch(i -> head.get(1).value(i) == 0);
  }

  @Override
  boolean resembles(List<Line> head) {
    return startsWithDummy(head);
  }

  @Override
  List<Supplier<Instance.Builder>> parse(Cursor in, ReadOptions options, Remarks remarks) {
    int tasks = in.count("the number of tasks");
    int processors = options.processors().orElse(DEFAULT_PROCESSORS);
    Instance.Builder instance = Instance.builder().resource(PROCESSORS, processors);
    for (int task = 0; task <= tasks + 1; task++) {
      boolean dummy = task == 0 || task > tasks;
      in.number(task, task, "the task's number");
      long time = dummy ? in.number(0, 0, "a dummy task's time") : in.amount("the task's time");
      List<String> predecessors = new ArrayList<>();
      for (long left = in.amount("the number of predecessors"); left > 0; left--) {
        long before = in.number(0, tasks, "a predecessor");
        if (before > 0) {
          predecessors.add(String.valueOf(before));
        }
      }
      if (!dummy) {
        instance.job(
            String.valueOf(task), job -> predecessors.forEach(job.task(time, PROCESSORS)::after));
      }
    }
    if (options.processors().isEmpty()) {
      remarks.note(processors + " processors; --processors sets another number");
    }
    return List.of(() -> instance);
  }
}
