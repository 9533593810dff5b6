package io.takt.io.internal.report;

import io.takt.model.ScheduledTask;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the reader learns by pointing at a task: named values, in the order to show them. */
final class Facts {
  private Facts() {}

  static Map<String, String> ofTask(ScheduledTask task, Units units) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Start", units.time(task.start()));
    facts.put("End", units.time(task.end()));
    facts.put("Length", units.length(task.end().subtract(task.start())));
    if (task.leave().compareTo(task.end()) > 0) {
      facts.put("Blocked until", units.time(task.leave()));
    }
    return facts;
  }

  static Map<String, String> ofJob(JobOutcome outcome, Units units) {
    Map<String, String> facts = new LinkedHashMap<>();
    outcome.job().due().ifPresent(due -> facts.put("Job due", units.time(due)));
    outcome.job().deadline().ifPresent(deadline -> facts.put("Deadline", units.time(deadline)));
    if (outcome.job().weight().compareTo(BigDecimal.ONE) != 0) {
      facts.put("Weight", Units.number(outcome.job().weight()));
    }
    if (outcome.isLate()) {
      facts.put("Late by", units.length(outcome.delay()));
    }
    return facts;
  }
}
