package io.takt.internal.check;

import io.takt.check.Violation.Kind;
import io.takt.spi.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The schedule that the rules look at, and the breaches that they have found. */
final class Inspection {
  static final int NO_RESOURCE = -1;

  final Problem problem;
  private final long[] starts;
  private final boolean blocking;
  private final List<Breach> breaches = new ArrayList<>();

  Inspection(Problem problem, long[] starts) {
    this.problem = problem;
    this.starts = starts;
    this.blocking = problem.instance().isBlocking();
  }

  boolean has(int task) {
    return starts[task] != Problem.NEVER;
  }

  long start(int task) {
    return starts[task];
  }

  long end(int task) {
    return starts[task] + problem.duration(task);
  }

  /** Returns when a task gives its resources back. */
  long leave(int task) {
    boolean waits = blocking && task < problem.lastTask(problem.jobOf(task)) && has(task + 1);
    return waits ? Math.max(end(task), starts[task + 1]) : end(task);
  }

  void report(Kind kind, String message, int resource, long time, int... tasks) {
    breaches.add(
        new Breach(
            kind,
            message,
            Arrays.stream(tasks).map(problem::jobOf).distinct().mapToObj(problem::jobId).toList(),
            resource == NO_RESOURCE ? null : problem.resourceId(resource),
            problem.toTime(time)));
  }

  List<Breach> breaches() {
    return breaches;
  }
}
