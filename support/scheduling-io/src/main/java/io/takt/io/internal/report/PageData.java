package io.takt.io.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.takt.io.internal.report.Chart.Bar;
import io.takt.io.internal.report.Chart.Period;
import io.takt.io.internal.report.Chart.Row;
import io.takt.model.Timeline;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Map;

/** A chart as the JSON that the page's script draws. */
final class PageData {
  /** Five centuries of clock changes; a longer chart shows no hours. */
  private static final int MAX_OFFSETS = 1000;

  private final Chart chart;
  private final JsonGenerator json;

  private PageData(Chart chart, JsonGenerator json) {
    this.chart = chart;
    this.json = json;
  }

  /** Returns JSON that can stand in a script element, since no name in it can open or end a tag. */
  static String of(Chart chart) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new PageData(chart, json).write();
    }
    return text.toString().replace("<", "\\u003c");
  }

  private void write() throws IOException {
    json.writeStartObject();
    json.writeNumberField("begin", chart.period.from());
    json.writeNumberField("end", chart.period.to());
    if (chart.instance.timeline().isPresent()) {
      clock(chart.instance.timeline().get());
    }
    json.writeArrayFieldStart("jobs");
    for (int job = 0; job < chart.jobs.size(); job++) {
      job(chart.jobs.get(job), Chart.colour(job));
    }
    json.writeEndArray();
    objects("tasks", chart.bars, this::task);
    objects("byResource", chart.byResource, this::row);
    objects("byJob", chart.byJob, this::row);
    objects("loads", chart.loads, this::load);
    json.writeEndObject();
  }

  /** Lists the zone's offsets, so that the page shows the plant's time wherever it is opened. */
  private void clock(Timeline timeline) throws IOException {
    json.writeObjectFieldStart("clock");
    json.writeNumberField("origin", timeline.start().toInstant().toEpochMilli());
    json.writeNumberField("unit", timeline.unit().getDuration().toNanos() / 1e6);
    json.writeArrayFieldStart("offsets");
    ZoneRules rules = timeline.zone().getRules();
    Instant since = timeline.dateOf(BigDecimal.valueOf(chart.period.from())).toInstant();
    Instant end = timeline.dateOf(BigDecimal.valueOf(chart.period.to())).toInstant();
    for (int i = 0; i < MAX_OFFSETS && !since.isAfter(end); i++) {
      pair(since.getEpochSecond() * 1e3, rules.getOffset(since).getTotalSeconds() * 1e3);
      ZoneOffsetTransition change = rules.nextTransition(since);
      since = change == null ? Instant.MAX : change.getInstant();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void job(JobOutcome outcome, String colour) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", outcome.job().id());
    json.writeStringField("colour", colour);
    json.writeNumberField("end", outcome.end());
    json.writeNumberField("due", outcome.job().due().orElse(null));
    json.writeNumberField("deadline", outcome.job().deadline().orElse(null));
    json.writeBooleanField("late", outcome.isLate());
    facts(Facts.ofJob(outcome, chart.units));
    json.writeEndObject();
  }

  private void task(Bar bar) throws IOException {
    json.writeNumberField("job", bar.job());
    json.writeStringField("id", bar.task().id());
    json.writeStringField("uses", bar.uses());
    json.writeStringField("place", bar.place());
    json.writeNumberField("start", bar.start());
    json.writeNumberField("end", bar.end());
    json.writeNumberField("leave", bar.leave());
    facts(Facts.ofTask(bar.times(), chart.units));
  }

  private void row(Row row) throws IOException {
    json.writeStringField("label", row.label());
    json.writeArrayFieldStart("lanes");
    for (List<Bar> lane : row.lanes()) {
      json.writeArray(lane.stream().mapToInt(Bar::index).toArray(), 0, lane.size());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("closed");
    for (Period closed : row.closed()) {
      pair(closed.from(), closed.to());
    }
    json.writeEndArray();
  }

  private void load(Load load) throws IOException {
    json.writeStringField("label", load.label());
    json.writeStringField("note", load.note());
    json.writeNumberField("peak", load.ceiling());
    steps("use", load.use());
    steps("supply", load.supply());
  }

  private void steps(String name, List<Load.Step> steps) throws IOException {
    json.writeArrayFieldStart(name);
    for (Load.Step step : steps) {
      pair(step.from(), step.amount().doubleValue());
    }
    json.writeEndArray();
  }

  private void facts(Map<String, String> facts) throws IOException {
    json.writeObjectFieldStart("facts");
    for (Map.Entry<String, String> fact : facts.entrySet()) {
      json.writeStringField(fact.getKey(), fact.getValue());
    }
    json.writeEndObject();
  }

  private void pair(double first, double second) throws IOException {
    json.writeArray(new double[] {first, second}, 0, 2);
  }

  private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private interface Fields<T> {
    void write(T item) throws IOException;
  }
}
