package io.takt.internal.check;

import static io.takt.internal.check.Inspection.NO_RESOURCE;
import static io.takt.internal.text.Words.quote;

import io.takt.check.Violation.Kind;
import io.takt.spi.Problem;

/** Releases, pins, the order of tasks and of jobs, deadlines and the horizon. */
final class TimingRules {
  private final Inspection schedule;
  private final Problem problem;

  private TimingRules(Inspection schedule) {
    this.schedule = schedule;
    this.problem = schedule.problem;
  }

  static void check(Inspection schedule) {
    TimingRules rules = new TimingRules(schedule);
    for (int job = 0; job < schedule.problem.jobCount(); job++) {
      rules.checkJob(job);
    }
  }

  private void checkJob(int job) {
    int first = problem.firstTask(job);
    int last = problem.lastTask(job);
    for (int before : problem.predecessors(job)) {
      checkOrder(Kind.PRECEDENCE, problem.lastTask(before), first);
    }
    for (int task = first; task <= last; task++) {
      checkStart(task);
      if (task > first) {
        checkOrder(Kind.TASK_ORDER, task - 1, task);
      }
    }
    long deadline = problem.deadline(job);
    if (schedule.has(last) && schedule.end(last) > deadline) {
      boolean own = deadline < problem.horizon();
      String message =
          "job %s ends at %s, after %s %s"
              .formatted(
                  quote(problem.jobId(job)),
                  problem.describeTime(schedule.end(last)),
                  own ? "its deadline" : "the horizon",
                  problem.describeTime(deadline));
      schedule.report(own ? Kind.DEADLINE : Kind.HORIZON, message, NO_RESOURCE, deadline, last);
    }
  }

  private void checkStart(int task) {
    if (!schedule.has(task)) {
      return;
    }
    long start = schedule.start(task);
    if (start < problem.taskRelease(task)) {
      String release = problem.describeTime(problem.taskRelease(task));
      schedule.report(
          Kind.RELEASE, starts(task) + ", before its release " + release, NO_RESOURCE, start, task);
    }
    if (problem.isPinned(task) && start != problem.pin(task)) {
      String pin = problem.describeTime(problem.pin(task));
      schedule.report(
          Kind.PIN, starts(task) + ", but is pinned to " + pin, NO_RESOURCE, start, task);
    }
  }

  private void checkOrder(Kind kind, int before, int task) {
    if (schedule.has(before) && schedule.has(task) && schedule.start(task) < schedule.end(before)) {
      String message =
          "%s, before %s ends at %s"
              .formatted(
                  starts(task),
                  problem.describeTask(before),
                  problem.describeTime(schedule.end(before)));
      schedule.report(kind, message, NO_RESOURCE, schedule.start(task), task, before);
    }
  }

  private String starts(int task) {
    return problem.describeTask(task) + " starts at " + problem.describeTime(schedule.start(task));
  }
}
