package io.takt.io.internal.json;

import io.takt.io.internal.text.Times;
import io.takt.io.internal.text.Week;
import io.takt.model.Instance;
import io.takt.model.Job;
import io.takt.model.Profile;
import io.takt.model.Resource;
import io.takt.model.Shifts;
import io.takt.model.Task;
import io.takt.model.Timeline;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes an instance as JSON, without the fields that have their default values. */
public final class JsonInstanceWriter {
  private final JsonOutput json;
  private final Instance instance;

  private JsonInstanceWriter(JsonOutput json, Instance instance) {
    this.json = json;
    this.instance = instance;
  }

  /** Writes the instance laid out for reading, and leaves the stream open. */
  public static void write(Instance instance, OutputStream out) throws IOException {
    JsonOutput.write(
        out, instance.timeline(), json -> new JsonInstanceWriter(json, instance).instanceFields());
  }

  /** Returns the instance on one line. */
  public static String line(Instance instance) {
    return JsonOutput.line(
        instance.timeline(), json -> new JsonInstanceWriter(json, instance).instanceFields());
  }

  private void instanceFields() throws IOException {
    json.field("version", JsonInput.VERSION);
    json.field("name", instance.name());
    json.field("objective", instance.objective().id());
    json.timelineFields();
    json.time("horizon", instance.horizon());
    json.field("blocking", Optional.of(true).filter(unused -> instance.isBlocking()));
    json.field("permutation", Optional.of(true).filter(unused -> instance.isPermutation()));
    json.objects("resources", instance.resources(), this::resourceFields);
    json.objects("jobs", instance.jobs(), this::jobFields);
  }

  private void resourceFields(Resource resource) throws IOException {
    Profile capacity = resource.capacity();
    json.field("id", resource.id());
    if (!isOne(capacity)) {
      profile("capacity", capacity, time -> json.time("from", time));
    }
    json.field("repeatEvery", capacity.period());
    json.time("repeatFrom", unless(BigDecimal.ZERO, capacity.repeatsFrom()));
    if (resource.shifts().isPresent()) {
      calendarFields(resource.shifts().get(), instance.timeline().orElseThrow());
    }
  }

  private void calendarFields(Shifts shifts, Timeline timeline) throws IOException {
    json.objectsIfAny(
        "shifts",
        shifts.weekly(),
        shift -> {
          json.field("days", Week.spell(shift.days()));
          json.field("from", shift.from());
          json.field("to", shift.to());
          json.field("capacity", shift.capacity());
        });
    json.field("holidays", Optional.of(shifts.holidays()).filter(days -> !days.isEmpty()));
    json.objectsIfAny(
        "stops",
        shifts.stops(),
        stop -> {
          json.field("from", Times.spell(stop.from(), timeline));
          json.field("to", Times.spell(stop.to(), timeline));
        });
  }

  private void jobFields(Job job) throws IOException {
    json.field("id", job.id());
    json.time("release", unless(BigDecimal.ZERO, job.release()));
    json.time("due", job.due());
    json.time("deadline", job.deadline());
    json.field("weight", unless(BigDecimal.ONE, job.weight()));
    json.field("after", Optional.of(job.after()).filter(jobs -> !jobs.isEmpty()));
    List<Integer> positions = IntStream.rangeClosed(1, job.tasks().size()).boxed().toList();
    json.objects(
        "tasks", positions, position -> taskFields(job.tasks().get(position - 1), position));
  }

  private void taskFields(Task task, int position) throws IOException {
    json.field("id", Optional.of(task.id()).filter(id -> !id.equals(String.valueOf(position))));
    json.field("duration", task.duration());
    Map<String, Profile> uses = task.uses();
    if (uses.size() == 1 && isOne(uses.values().iterator().next())) {
      json.field("uses", uses.keySet().iterator().next());
    } else if (!uses.isEmpty()) {
      json.object("uses", uses, this::demandFields);
    }
    json.time("release", task.release());
    json.time("start", task.pinnedStart());
  }

  private void demandFields(Map<String, Profile> uses) throws IOException {
    for (Map.Entry<String, Profile> use : uses.entrySet()) {
      profile(use.getKey(), use.getValue(), offset -> json.field("from", offset));
    }
  }

  private void profile(String field, Profile profile, JsonOutput.Writing<BigDecimal> from)
      throws IOException {
    if (profile.isConstant()) {
      json.field(field, profile.steps().get(0).amount());
      return;
    }
    json.objects(
        field,
        profile.steps(),
        step -> {
          from.write(step.from());
          json.field("amount", step.amount());
        });
  }

  private static boolean isOne(Profile profile) {
    return profile.equals(Profile.constant(1));
  }

  private static Optional<BigDecimal> unless(BigDecimal usual, BigDecimal value) {
    return value.compareTo(usual) == 0 ? Optional.empty() : Optional.of(value);
  }
}
