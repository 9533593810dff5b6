package io.takt.internal.check;

import static io.takt.internal.text.Words.quote;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import io.takt.check.Violation.Kind;
import io.takt.internal.text.Words;
import io.takt.internal.ticks.TickProblem;
import io.takt.model.Instance;
import io.takt.model.Job;
import io.takt.model.Schedule;
import io.takt.model.ScheduledTask;
import io.takt.model.Timeline;
import io.takt.spi.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A schedule matched by ids to an instance's tasks, on a grid fine enough for both. */
public final class Alignment {
  private record Key(String jobId, String taskId) {}

  private final Instance instance;
  private final Schedule schedule;
  private final @Nullable BigDecimal[] times;
  private final List<Breach> mismatches = new ArrayList<>();
  private final Problem problem;
  private final long[] starts;

  private Alignment(Instance instance, Schedule schedule) {
    this.instance = instance;
    this.schedule = schedule;
    times = new BigDecimal[instance.taskCount()];
    match();
    List<BigDecimal> given = new ArrayList<>();
    for (BigDecimal time : times) {
      if (time != null) {
        given.add(time);
      }
    }
    problem = TickProblem.holding(instance, given);
    starts = startsOn(problem);
  }

  /** Matches a schedule to an instance. */
  public static Alignment of(Instance instance, Schedule schedule) {
    return new Alignment(instance, schedule);
  }

  /** Returns the instance on a grid that holds every start exactly. */
  public Problem problem() {
    return problem;
  }

  /** Returns the starts on that grid, with {@link Problem#NEVER} for missing tasks. */
  public long[] starts() {
    return starts;
  }

  /** Returns the starts rounded down to a problem's grid, which keeps a valid schedule valid. */
  public long[] startsOn(Problem grid) {
    long[] ticks = new long[times.length];
    for (int task = 0; task < ticks.length; task++) {
      BigDecimal time = times[task];
      ticks[task] = time == null ? Problem.NEVER : TickProblem.floorTicks(grid, time);
    }
    return ticks;
  }

  /** Returns a task's start in the instance's units, if the schedule has the task. */
  public Optional<BigDecimal> start(int task) {
    return Optional.ofNullable(times[task]);
  }

  /** Returns the tasks that are missing, unknown, repeated or of the wrong length. */
  public List<Breach> mismatches() {
    return mismatches;
  }

  /** Returns the objective of a complete schedule, in the instance's units. */
  public BigDecimal objective() {
    return problem.toObjective(problem.objectiveOf(starts));
  }

  private void match() {
    Problem ticks = instance.problem();
    // Rows mostly come in the instance's own order, and then no index is needed.
    Supplier<Map<Key, Integer>> index = Suppliers.memoize(this::index);
    int position = 0;
    for (ScheduledTask row : schedule.tasks()) {
      Key key = new Key(row.jobId(), row.taskId());
      boolean inPlace = position < times.length && key.equals(keyOf(position));
      Integer task = inPlace ? Integer.valueOf(position) : index.get().get(key);
      position++;
      if (task == null) {
        String name = "task " + quote(row.taskId()) + " of job " + quote(row.jobId());
        add(Kind.UNKNOWN_TASK, row.jobId(), "the instance has no " + name);
      } else if (times[task] != null) {
        add(Kind.DUPLICATE_TASK, row.jobId(), ticks.describeTask(task) + " is listed twice");
      } else {
        place(task, row);
      }
    }
    for (int task = 0; task < times.length; task++) {
      if (times[task] == null) {
        String job = ticks.jobId(ticks.jobOf(task));
        add(Kind.MISSING_TASK, job, ticks.describeTask(task) + " is not in the schedule");
      }
    }
  }

  private Map<Key, Integer> index() {
    Map<Key, Integer> index = Maps.newHashMapWithExpectedSize(times.length);
    for (int task = 0; task < times.length; task++) {
      index.put(keyOf(task), task);
    }
    return index;
  }

  private Key keyOf(int task) {
    Problem ticks = instance.problem();
    int jobIndex = ticks.jobOf(task);
    Job job = instance.jobs().get(jobIndex);
    return new Key(job.id(), job.tasks().get(task - ticks.firstTask(jobIndex)).id());
  }

  private void place(int task, ScheduledTask row) {
    Problem ticks = instance.problem();
    BigDecimal start = convert(row.start());
    BigDecimal length = convert(row.end()).subtract(start);
    BigDecimal duration = ticks.toTime(ticks.duration(task));
    times[task] = start;
    if (length.compareTo(duration) != 0) {
      String message =
          "%s runs for %s, but its duration is %s"
              .formatted(ticks.describeTask(task), Words.number(length), Words.number(duration));
      mismatches.add(new Breach(Kind.WRONG_DURATION, message, List.of(row.jobId()), null, start));
    }
  }

  private BigDecimal convert(BigDecimal time) {
    Optional<Timeline> from = schedule.timeline();
    Optional<Timeline> to = instance.timeline();
    return from.isEmpty() || to.isEmpty() || from.equals(to)
        ? time
        : to.get().timeOf(from.get().dateOf(time));
  }

  private void add(Kind kind, String jobId, String message) {
    mismatches.add(new Breach(kind, message, List.of(jobId), null, null));
  }
}
