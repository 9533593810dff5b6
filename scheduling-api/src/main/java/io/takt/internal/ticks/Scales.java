package io.takt.internal.ticks;

import static io.takt.internal.text.Words.quote;

import io.takt.internal.text.Words;
import io.takt.model.Instance;
import io.takt.model.InvalidInstanceException;
import io.takt.model.Job;
import io.takt.model.Objective;
import io.takt.model.Profile;
import io.takt.model.Resource;
import io.takt.model.Shifts;
import io.takt.model.Task;
import io.takt.model.Timeline;
import io.takt.spi.Problem;
import io.takt.spi.Supply;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The first pass over an instance: finds the tick of times, of weights and of each resource. */
final class Scales {
  final Grid times = new Grid();
  final Grid weights = new Grid();
  final List<Grid> amounts = new ArrayList<>();
  final Map<Integer, ShiftCalendar> calendars = new HashMap<>();

  private final Instance instance;
  private final Map<String, Integer> resourceIndex = new LinkedHashMap<>();

  Scales(Instance instance, Collection<BigDecimal> moreTimes) {
    this.instance = instance;
    moreTimes.forEach(times::add);
    instance.horizon().ifPresent(times::add);
    instance.resources().forEach(this::add);
    instance.jobs().forEach(this::add);
  }

  boolean countsDueDates() {
    return instance.objective() == Objective.TOTAL_TARDINESS
        || instance.objective() == Objective.MAX_LATENESS;
  }

  boolean countsWeightOf(Job job) {
    return instance.objective() == Objective.TOTAL_TARDINESS && job.due().isPresent();
  }

  int resource(Job job, Task task, String id) {
    Integer index = resourceIndex.get(id);
    if (index == null) {
      throw InvalidInstanceException.inJob(
          job.id(),
          "task "
              + quote(task.id())
              + ": "
              + Words.unknown("resource", id, resourceIndex.keySet()));
    }
    return index;
  }

  Supply supply(int resource) {
    Grid grid = amounts.get(resource);
    ShiftCalendar calendar = calendars.get(resource);
    if (calendar == null) {
      return Steps.of(instance.resources().get(resource).capacity(), times, grid);
    }
    return calendar.isWeekly()
        ? new WeeklySupply(calendar, times, grid)
        : calendar.between(0, Problem.NEVER, times, grid);
  }

  private void add(Resource resource) {
    int index = amounts.size();
    Grid grid = new Grid();
    amounts.add(grid);
    resourceIndex.put(resource.id(), index);
    add(resource.capacity(), grid);
    try {
      resource.shifts().ifPresent(shifts -> addShifts(index, shifts));
    } catch (InvalidInstanceException e) {
      throw InvalidInstanceException.inResource(resource.id(), e.getMessage());
    }
  }

  private void addShifts(int resource, Shifts shifts) {
    Timeline timeline =
        instance
            .timeline()
            .orElseThrow(
                () ->
                    InvalidInstanceException.of(
                        "has shifts, so give the instance a start, a zone and a unit"));
    BigDecimal capacity = instance.resources().get(resource).capacity().steps().get(0).amount();
    ShiftCalendar calendar = new ShiftCalendar(shifts, capacity, timeline);
    calendar.addTimesTo(times);
    calendar.amounts().forEach(amounts.get(resource)::add);
    calendars.put(resource, calendar);
  }

  private void add(Job job) {
    times.add(job.release().max(BigDecimal.ZERO));
    job.deadline().ifPresent(times::add);
    if (countsDueDates()) {
      job.due().ifPresent(times::add);
    }
    if (countsWeightOf(job)) {
      weights.add(job.weight());
    }
    for (Task task : job.tasks()) {
      times.add(task.duration());
      task.release().ifPresent(release -> times.add(release.max(BigDecimal.ZERO)));
      task.pinnedStart().ifPresent(times::add);
      task.uses().forEach((id, amount) -> add(amount, amounts.get(resource(job, task, id))));
    }
  }

  private void add(Profile profile, Grid grid) {
    for (Profile.Step step : profile.steps()) {
      times.add(step.from());
      grid.add(step.amount());
    }
    times.add(profile.repeatsFrom());
    profile.period().ifPresent(times::add);
  }
}
