package io.takt.io.internal.json;

import io.takt.model.ScheduledTask;
import io.takt.solve.Guarantee;
import io.takt.solve.LateJob;
import io.takt.solve.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Optional;

/** Writes a result as JSON. Times are dates if the instance has a timeline. */
public final class JsonResultWriter {
  private static final int MILLI_PLACES = 3;

  private final JsonOutput json;
  private final Result result;

  private JsonResultWriter(JsonOutput json, Result result) {
    this.json = json;
    this.result = result;
  }

  /** Writes the result laid out for reading, and leaves the stream open. */
  public static void write(Result result, OutputStream out) throws IOException {
    JsonOutput.write(
        out,
        result.instance().timeline(),
        json -> new JsonResultWriter(json, result).resultFields());
  }

  /** Returns the result on one line. */
  public static String line(Result result) {
    return JsonOutput.line(
        result.instance().timeline(), json -> new JsonResultWriter(json, result).resultFields());
  }

  /** Returns the line that stands in a batch for an instance that could not be solved. */
  public static String errorLine(String reason) {
    return JsonOutput.line(
        Optional.empty(),
        json -> {
          json.field("status", "error");
          json.field("reason", reason);
        });
  }

  private void resultFields() throws IOException {
    json.field("version", JsonInput.VERSION);
    json.field("name", result.instance().name());
    json.field("status", result.status().id());
    json.field("stop", result.stop().id());
    json.field("reason", result.reason());
    json.field("objective", result.objective());
    json.field("lowerBound", result.lowerBound());
    json.field("objectiveKind", result.objectiveKind().id());
    json.field("deadlinesRelaxed", Optional.of(true).filter(unused -> result.deadlinesRelaxed()));
    json.field("problem", result.problem());
    json.field("solver", result.solver());
    json.field("provenBy", result.provenBy());
    json.field("seconds", BigDecimal.valueOf(result.elapsed().toMillis(), MILLI_PLACES));
    json.timelineFields();
    json.objects("guarantees", result.guarantees(), this::guaranteeFields);
    json.field("details", Optional.of(result.details()).filter(details -> !details.isEmpty()));
    json.field("faults", Optional.of(result.faults()).filter(faults -> !faults.isEmpty()));
    json.field("warnings", Optional.of(result.warnings()).filter(warnings -> !warnings.isEmpty()));
    json.objectsIfAny("lateJobs", result.lateJobs(), this::lateJobFields);
    if (result.schedule().isPresent()) {
      if (result.isReplan()) {
        json.objects("movedTasks", result.movedTasks(), this::idFields);
      }
      json.objects("tasks", result.schedule().get().tasks(), this::taskFields);
    }
  }

  private void guaranteeFields(Guarantee guarantee) throws IOException {
    json.field("solver", guarantee.solver());
    json.field("kind", guarantee.kind().id());
    json.field("value", guarantee.value());
    json.field("text", guarantee.text());
  }

  private void lateJobFields(LateJob job) throws IOException {
    json.field("job", job.jobId());
    json.time(job.missesDeadline() ? "deadline" : "due", job.due());
    json.time("end", job.end());
    json.field("lateness", job.lateness());
  }

  private void idFields(ScheduledTask task) throws IOException {
    json.field("job", task.jobId());
    json.field("task", task.taskId());
  }

  private void taskFields(ScheduledTask task) throws IOException {
    idFields(task);
    json.time("start", task.start());
    json.time("end", task.end());
    if (result.instance().isBlocking()) {
      json.time("leave", task.leave());
    }
  }
}
