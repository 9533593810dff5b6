package io.takt.twoproc.internal;

import static java.util.stream.Collectors.joining;

import io.takt.spi.Problem;
import java.util.Arrays;
import java.util.List;

/** Puts a {@link Refutation} in a planner's words, one sentence for each step. */
final class ReasonText {
  /** Steps spelled out. More make a longer proof complete, and a message harder to read. */
  private static final int MOST_STEPS = 8;

  /** Jobs named in a step; the rest are counted. */
  private static final int MOST_NAMES = 12;

  private final Problem problem;
  private final Workload workload;

  ReasonText(Problem problem, Workload workload) {
    this.problem = problem;
    this.workload = workload;
  }

  String of(Refutation refutation) {
    List<Argument> steps = refutation.steps(MOST_STEPS + 1);
    String text = steps.stream().limit(MOST_STEPS).map(this::sentence).collect(joining(" "));
    return steps.size() > MOST_STEPS
        ? text + " The other dates follow from later jobs in the same way."
        : text;
  }

  private String sentence(Argument step) {
    if (step instanceof Argument.Overfull window) {
      return overfull(window);
    }
    if (step instanceof Argument.Successors successors) {
      return successors(successors);
    }
    return crowd((Argument.Crowd) step);
  }

  private String overfull(Argument.Overfull step) {
    if (step.jobs().length == 1) {
      return "Job %s takes %s and cannot start before %s, but must end by %s."
          .formatted(names(step.jobs()), timeFor(1), time(step.from()), time(step.by()));
    }
    return "%s jobs (%s) cannot start before %s and must end by %s, but %s."
        .formatted(
            step.jobs().length,
            names(step.jobs()),
            time(step.from()),
            time(step.by()),
            room(step.from(), step.by()));
  }

  private String successors(Argument.Successors step) {
    int count = step.jobs().length;
    String who =
        count == 1
            ? "its successor %s must end by %s and takes %s"
                .formatted(names(step.jobs()), time(step.by()), timeFor(1))
            : "%s of its successors (%s) must end by %s and take %s on %s machines"
                .formatted(
                    count, names(step.jobs()), time(step.by()), timeFor(count), workload.machines);
    return "Job %s must end by %s, because %s."
        .formatted(names(step.job()), time(step.limit()), who);
  }

  private String crowd(Argument.Crowd step) {
    return ("Job %s must end by %s, because %s jobs (%s) must end by %s and each follows it or"
            + " cannot start before %s; %s, so it goes before them all, and they take %s.")
        .formatted(
            names(step.job()),
            time(step.limit()),
            step.jobs().length,
            names(step.jobs()),
            time(step.by()),
            time(step.from()),
            room(step.from(), step.by()),
            timeFor(step.jobs().length));
  }

  private String room(long from, long by) {
    return "%s machines have room for only %s between those times"
        .formatted(workload.machines, workload.room(from, by));
  }

  private String names(int... jobs) {
    String names =
        Arrays.stream(jobs)
            .limit(MOST_NAMES)
            .mapToObj(job -> '"' + problem.jobId(job) + '"')
            .collect(joining(", "));
    return jobs.length > MOST_NAMES
        ? names + " and " + (jobs.length - MOST_NAMES) + " more"
        : names;
  }

  private String time(long ticks) {
    return problem.describeTime(ticks);
  }

  private String timeFor(int count) {
    return problem.toTime(workload.timeFor(count)).toPlainString();
  }
}
