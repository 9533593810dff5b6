package io.takt.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import io.takt.spi.Problem;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * When each task runs. A schedule in a result has been checked; one from a builder may be anything,
 * until {@link io.takt.check.Checker} has seen it.
 *
 * <p>It is matched to an instance by job and task id, so it can be checked against, or be the start
 * for, a changed instance. If both have a {@link Timeline}, times are matched as dates.
 */
public final class Schedule {
  private record Key(String jobId, String taskId) {}

  private final List<ScheduledTask> tasks;
  private final @Nullable Timeline timeline;
  private final Supplier<Map<Key, ScheduledTask>> index;

  private Schedule(List<ScheduledTask> tasks, Instance instance) {
    this.tasks = tasks;
    this.timeline = instance.timeline().orElse(null);
    this.index = Suppliers.memoize(() -> index(tasks));
  }

  /** Returns a builder of a schedule in this instance's units. */
  public static Builder builder(Instance instance) {
    return new Builder(instance);
  }

  /** Returns the schedule that a solver's starts, in ticks by task index, stand for. */
  public static Schedule ofTicks(Problem problem, long[] starts) {
    checkArgument(
        starts.length == problem.taskCount(),
        "%s starts for %s tasks",
        starts.length,
        problem.taskCount());
    return new Schedule(new TickedTasks(problem, starts), problem.instance());
  }

  /** Returns every task: in a result, in the instance's order. */
  public List<ScheduledTask> tasks() {
    return tasks;
  }

  /** Returns one task, if the schedule has it. */
  public Optional<ScheduledTask> task(String jobId, String taskId) {
    return Optional.ofNullable(index.get().get(new Key(jobId, taskId)));
  }

  /** Returns when the last task ends, or 0 if there is none. */
  public BigDecimal end() {
    return tasks.stream().map(ScheduledTask::end).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** Returns what ties its times to dates, if anything does. */
  public Optional<Timeline> timeline() {
    return Optional.ofNullable(timeline);
  }

  private static Map<Key, ScheduledTask> index(List<ScheduledTask> tasks) {
    Map<Key, ScheduledTask> index = new HashMap<>();
    tasks.forEach(task -> index.putIfAbsent(new Key(task.jobId(), task.taskId()), task));
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule that && tasks.equals(that.tasks);
  }

  @Override
  public int hashCode() {
    return tasks.hashCode();
  }

  @Override
  public String toString() {
    return "Schedule of " + tasks.size() + " tasks";
  }

  /**
   * Collects a schedule from elsewhere. It takes unknown, missing and repeated tasks, so that the
   * checker can name them. A time of more than six places throws {@link InvalidInstanceException}.
   */
  public static final class Builder {
    private record Row(Key key, BigDecimal start, @Nullable BigDecimal end) {}

    private final Instance instance;
    private final List<Row> rows = new ArrayList<>();

    private Builder(Instance instance) {
      this.instance = requireNonNull(instance);
    }

    /** Adds a task that runs for its duration in the instance. */
    public Builder add(String jobId, String taskId, Number start) {
      return row(jobId, taskId, start, null);
    }

    /** Adds a task that starts at this {@linkplain Timeline date}. */
    public Builder add(String jobId, String taskId, Temporal start) {
      Timeline timeline = Values.forDates(instance.timeline().orElse(null), "the start");
      return add(jobId, taskId, timeline.timeOf(start));
    }

    /** Adds a task with a stated end, which the checker compares with its duration. */
    public Builder add(String jobId, String taskId, Number start, Number end) {
      return row(jobId, taskId, start, Values.exact(end, "end"));
    }

    private Builder row(String jobId, String taskId, Number start, @Nullable BigDecimal end) {
      Key key = new Key(requireNonNull(jobId), requireNonNull(taskId));
      rows.add(new Row(key, Values.exact(start, "start"), end));
      return this;
    }

    /** Returns the schedule, with its tasks in the order in which they were added. */
    public Schedule build() {
      Map<Key, BigDecimal> starts = new HashMap<>();
      rows.forEach(row -> starts.putIfAbsent(row.key(), row.start()));
      Map<Key, BigDecimal> durations = new HashMap<>();
      Map<Key, BigDecimal> leaves = new HashMap<>();
      for (Job job : instance.jobs()) {
        Key previous = null;
        for (Task task : job.tasks()) {
          Key key = new Key(job.id(), task.id());
          durations.put(key, task.duration());
          BigDecimal start = starts.get(key);
          if (instance.isBlocking() && previous != null && start != null) {
            leaves.put(previous, start);
          }
          previous = key;
        }
      }
      List<ScheduledTask> tasks = new ArrayList<>(rows.size());
      for (Row row : rows) {
        Key key = row.key();
        BigDecimal end = row.end();
        if (end == null) {
          end = Values.exact(row.start().add(durations.getOrDefault(key, BigDecimal.ZERO)), "end");
        }
        BigDecimal leave = leaves.getOrDefault(key, end).max(end);
        Timeline timeline = instance.timeline().orElse(null);
        tasks.add(new ScheduledTask(key.jobId(), key.taskId(), row.start(), end, leave, timeline));
      }
      return new Schedule(List.copyOf(tasks), instance);
    }
  }
}
