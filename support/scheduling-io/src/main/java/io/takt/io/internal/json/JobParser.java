package io.takt.io.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import io.takt.io.internal.text.Limits;
import io.takt.io.internal.text.WrittenDate.Edge;
import io.takt.model.Instance;
import io.takt.model.Job;
import io.takt.model.Profile;
import io.takt.model.Task;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads jobs and their tasks. */
final class JobParser {
  static final List<String> JOB_FIELDS =
      List.of("id", "release", "due", "deadline", "weight", "after", "tasks");
  static final List<String> TASK_FIELDS = List.of("id", "duration", "uses", "release", "start");

  /** Task and resource ids recur; sharing this many saves most of their memory. */
  private static final int SHARED_IDS = 10_000;

  private final JsonInput in;
  private final Assembly assembly;
  private final Map<String, String> sharedIds = new HashMap<>();
  private int taskCount;

  JobParser(JsonInput in, Assembly assembly) {
    this.in = in;
    this.assembly = assembly;
  }

  /** Reads one job, and returns its id. */
  String parseInto(Instance.Builder instance) throws IOException {
    JsonInput.Position position = in.position();
    Assembly.Settings<Job.Builder> job = assembly.settings();
    String id = null;
    in.beginObject();
    while (in.nextField()) {
      switch (in.field()) {
        case "id" -> id = in.string();
        case "release" -> job.addTime(assembly.time(Edge.START_OF_DAY), Job.Builder::release);
        case "due" -> job.addTime(assembly.time(Edge.END_OF_DAY), Job.Builder::due);
        case "deadline" -> job.addTime(assembly.time(Edge.END_OF_DAY), Job.Builder::deadline);
        case "weight" -> job.add(in.number(), Job.Builder::weight);
        case "after" -> in.array(() -> job.add(in.string(), Job.Builder::after));
        case "tasks" -> in.array(() -> parseTask(job));
        default -> throw in.unknownField(in.field(), JOB_FIELDS);
      }
    }
    String jobId = in.required(id, "id");
    assembly.submit(position, () -> instance.job(jobId, job));
    return jobId;
  }

  private void parseTask(Assembly.Settings<Job.Builder> job) throws IOException {
    if (++taskCount > Limits.ENTRIES) {
      throw in.error("past a limit: there are more than " + Limits.ENTRIES + " tasks");
    }
    Assembly.Settings<Task.Builder> task = assembly.settings();
    String id = null;
    in.beginObject();
    while (in.nextField()) {
      switch (in.field()) {
        case "id" -> id = shared(in.string());
        case "duration" -> task.addTime(assembly.length(), Task.Builder::duration);
        case "uses" -> parseUses(task);
        case "release" -> task.addTime(assembly.time(Edge.START_OF_DAY), Task.Builder::release);
        case "start" -> task.addTime(assembly.time(Edge.START_OF_DAY), Task.Builder::pinnedStart);
        default -> throw in.unknownField(in.field(), TASK_FIELDS);
      }
    }
    if (id == null) {
      job.add(task, Job.Builder::task);
    } else {
      job.add(id, (builder, taskId) -> builder.task(taskId, task));
    }
  }

  private void parseUses(Assembly.Settings<Task.Builder> task) throws IOException {
    if (in.is(JsonToken.VALUE_STRING)) {
      task.add(shared(in.string()), Task.Builder::uses);
      return;
    }
    if (!in.is(JsonToken.START_OBJECT)) {
      throw in.error("expected a resource's id, or amounts by id as in {\"saw\": 1, \"crew\": 2}");
    }
    while (in.nextField()) {
      String resource = in.field();
      if (in.is(JsonToken.START_ARRAY)) {
        Assembly.Settings<Profile.Builder> steps =
            ResourceParser.steps(in, assembly, unused -> assembly.length());
        task.add(steps, (builder, unused) -> builder.uses(resource, ResourceParser.profile(steps)));
      } else {
        task.add(in.number(), (builder, amount) -> builder.uses(resource, amount));
      }
    }
  }

  private String shared(String id) {
    return sharedIds.size() < SHARED_IDS
        ? sharedIds.computeIfAbsent(id, same -> same)
        : sharedIds.getOrDefault(id, id);
  }
}
