package io.takt.io.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import io.takt.model.Instance;
import io.takt.model.Profile;
import io.takt.model.Schedule;
import io.takt.model.ScheduledTask;
import io.takt.model.Task;
import io.takt.solve.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A schedule laid out in rows and lanes, as both the picture and the page draw it. */
final class Chart {
  /** Jobs take these in turn. All are light, so that dark labels on them survive any printer. */
  private static final ImmutableList<String> COLOURS =
      ImmutableList.of(
          "#a9c9f0", "#f7cd8f", "#a8ddb5", "#d4bdf0", "#f2e394", "#9edbdf", "#f5bcd3", "#cbdc98",
          "#d9c3ac", "#bcc3f5", "#c9d1db");

  /** How far past the plan's end, as a share of its length, the chart goes to show a due date. */
  private static final double DUE_REACH = 0.3;

  /** Empty room after the last thing shown, as a share of the whole. */
  private static final double MARGIN = 0.02;

  /** A stretch of time. */
  record Period(double from, double to) {}

  /** A task in its place. It and its job are numbered in the instance's order. */
  record Bar(int index, int job, Task task, ScheduledTask times) {
    double start() {
      return times.start().doubleValue();
    }

    double end() {
      return times.end().doubleValue();
    }

    double leave() {
      return times.leave().doubleValue();
    }

    /** Returns the resources that it takes, each with its amount unless that is 1. */
    String uses() {
      return task.uses().entrySet().stream()
          .map(use -> use.getKey() + amount(use.getValue()))
          .collect(joining(", "));
    }

    /** Returns its label in its job's row: its name, or its resources if it has only a number. */
    String place() {
      boolean unnamed = task.id().chars().allMatch(Character::isDigit);
      return unnamed && !task.uses().isEmpty() ? uses() : task.id();
    }

    private static String amount(Profile demand) {
      String steps =
          demand.steps().stream().map(step -> Units.number(step.amount())).collect(joining("/"));
      return steps.equals("1") ? "" : " × " + steps;
    }
  }

  /** The bars of one resource, or of one job if {@code job} is set. */
  record Row(String label, @Nullable JobOutcome job, List<List<Bar>> lanes, List<Period> closed) {}

  final Instance instance;
  final Units units;
  final Period period;
  final List<JobOutcome> jobs;
  final List<Bar> bars = new ArrayList<>();
  final List<Row> byResource = new ArrayList<>();
  final List<Row> byJob = new ArrayList<>();
  final List<Load> loads = new ArrayList<>();

  private Chart(Instance instance, Schedule schedule) {
    this.instance = instance;
    units = new Units(instance);
    jobs = JobOutcome.of(instance, schedule);
    period = period(jobs, schedule.end().doubleValue());
    List<ScheduledTask> times = schedule.tasks();
    for (JobOutcome job : jobs) {
      List<Bar> lane = new ArrayList<>();
      for (Task task : job.job().tasks()) {
        int index = bars.size() + lane.size();
        lane.add(new Bar(index, byJob.size(), task, times.get(index)));
      }
      bars.addAll(lane);
      byJob.add(new Row(job.job().id(), job, List.of(lane), List.of()));
    }
    addResources();
  }

  /** Lays out a result's schedule, unless there is nothing to draw. */
  static Optional<Chart> of(Result result) {
    return result
        .schedule()
        .filter(schedule -> !schedule.tasks().isEmpty())
        .map(schedule -> new Chart(result.instance(), schedule));
  }

  static String colour(int job) {
    return COLOURS.get(job % COLOURS.size());
  }

  boolean hasDueDates() {
    return instance.jobs().stream().anyMatch(job -> job.due().isPresent());
  }

  boolean hasDeadlines() {
    return instance.jobs().stream().anyMatch(job -> job.deadline().isPresent());
  }

  private void addResources() {
    ListMultimap<String, Bar> users = ArrayListMultimap.create();
    for (Bar bar : bars) {
      bar.task().uses().keySet().forEach(resource -> users.put(resource, bar));
    }
    for (int resource = 0; resource < instance.resources().size(); resource++) {
      String id = instance.resources().get(resource).id();
      Load load = Load.of(instance.problem(), resource, users.get(id), period);
      byResource.add(new Row(id, null, Lanes.pack(users.get(id)), load.closed(period)));
      if (load.shared()) {
        loads.add(load);
      }
    }
    List<Bar> free =
        bars.stream()
            .filter(bar -> bar.task().uses().isEmpty() && bar.end() > bar.start())
            .toList();
    if (!free.isEmpty()) {
      byResource.add(new Row("(no resource)", null, Lanes.pack(free), List.of()));
    }
  }

  /** Starts at 0 unless that would leave half of the chart empty. */
  private static Period period(List<JobOutcome> jobs, double end) {
    double first = jobs.stream().mapToDouble(job -> job.start().doubleValue()).min().orElse(0);
    double from = first > end - first ? first : 0;
    double reach = end + DUE_REACH * (end - from);
    double to =
        jobs.stream()
            .flatMap(job -> Stream.concat(job.job().due().stream(), job.job().deadline().stream()))
            .mapToDouble(BigDecimal::doubleValue)
            .filter(time -> time <= reach)
            .reduce(end, Math::max);
    return new Period(from, to > from ? to + MARGIN * (to - from) : Math.nextUp(from) + 1);
  }
}
