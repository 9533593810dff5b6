package io.takt.model;

import io.takt.spi.Problem;
import java.util.AbstractList;
import java.util.RandomAccess;

/** A solver's starts seen as scheduled tasks, made on demand so that large schedules stay small. */
final class TickedTasks extends AbstractList<ScheduledTask> implements RandomAccess {
  private final Problem problem;
  private final long[] starts;

  TickedTasks(Problem problem, long[] starts) {
    this.problem = problem;
    this.starts = starts.clone();
  }

  @Override
  public ScheduledTask get(int task) {
    Instance instance = problem.instance();
    long end = starts[task] + problem.duration(task);
    int jobIndex = problem.jobOf(task);
    boolean waits = instance.isBlocking() && task < problem.lastTask(jobIndex);
    Job job = instance.jobs().get(jobIndex);
    return new ScheduledTask(
        job.id(),
        job.tasks().get(task - problem.firstTask(jobIndex)).id(),
        problem.toTime(starts[task]),
        problem.toTime(end),
        problem.toTime(waits ? starts[task + 1] : end),
        instance.timeline().orElse(null));
  }

  @Override
  public int size() {
    return starts.length;
  }
}
