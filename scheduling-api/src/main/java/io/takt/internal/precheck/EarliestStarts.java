package io.takt.internal.precheck;

import static io.takt.internal.text.Words.quote;

import io.takt.internal.text.Words;
import io.takt.spi.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Each task's earliest start by releases, order and supply, and the chain that misses a date. */
final class EarliestStarts {
  private static final int NONE = -1;

  /** The stop signal is read once in this many tasks. */
  private static final int POLL_INTERVAL = 64;

  private final Problem problem;
  private final SupplyFit fit;
  private final BooleanSupplier stop;
  private final long[] starts;

  /** The task whose end holds each task back, if one does. */
  private final int[] cause;

  private boolean stopped;
  private @Nullable String infeasibility;

  EarliestStarts(Problem problem, BooleanSupplier stop) {
    this.problem = problem;
    this.stop = stop;
    fit = new SupplyFit(problem);
    starts = new long[problem.taskCount()];
    cause = new int[starts.length];
    for (int job : problem.topologicalOrder()) {
      infeasibility = place(job);
      if (infeasibility != null) {
        break;
      }
    }
  }

  long[] starts() {
    return starts;
  }

  Optional<String> infeasibility() {
    return Optional.ofNullable(infeasibility);
  }

  private @Nullable String place(int job) {
    int before = NONE;
    for (int predecessor : problem.predecessors(job)) {
      int last = problem.lastTask(predecessor);
      before = before == NONE || end(last) > end(before) ? last : before;
    }
    for (int task = problem.firstTask(job); task <= problem.lastTask(job); task++) {
      boolean waits = before != NONE && end(before) > problem.taskRelease(task);
      cause[task] = waits ? before : NONE;
      String failure = place(task, waits ? end(before) : problem.taskRelease(task));
      if (failure != null) {
        return failure;
      }
      before = task;
    }
    if (end(before) <= problem.deadline(job)) {
      return null;
    }
    return "Job %s must end by %s%s, but cannot end before %s: %s."
        .formatted(
            quote(problem.jobId(job)),
            problem.deadline(job) < problem.horizon() ? "" : "the horizon ",
            problem.describeTime(problem.deadline(job)),
            problem.describeTime(end(before)),
            chainTo(before));
  }

  private @Nullable String place(int task, long ready) {
    if (problem.isPinned(task)) {
      if (ready > problem.pin(task)) {
        return "%s is fixed to start at %s, but cannot start before %s: %s."
            .formatted(
                Words.capital(problem.describeTask(task)),
                problem.describeTime(problem.pin(task)),
                problem.describeTime(ready),
                cause[task] == NONE ? "that is its release" : chainTo(cause[task]));
      }
      starts[task] = problem.pin(task);
      cause[task] = NONE;
      return null;
    }
    stopped = stopped || (task % POLL_INTERVAL == 0 && stop.getAsBoolean());
    starts[task] = stopped ? ready : fit.earliest(task, ready);
    return starts[task] == Problem.NEVER ? fit.whyNever(task, ready) : null;
  }

  private String chainTo(int last) {
    Deque<Integer> chain = new ArrayDeque<>();
    boolean waitsForSupply = false;
    for (int task = last; task != NONE; task = cause[task]) {
      chain.addFirst(task);
      long ready = cause[task] == NONE ? problem.taskRelease(task) : end(cause[task]);
      waitsForSupply |= !problem.isPinned(task) && starts[task] > ready;
    }
    List<String> links =
        chain.stream()
            .map(
                task ->
                    "%s (%s to %s)"
                        .formatted(
                            problem.describeTask(task),
                            problem.describeTime(starts[task]),
                            problem.describeTime(end(task))))
            .toList();
    return (links.size() == 1 ? "at the earliest there is " : "one after another come ")
        + Words.list(links)
        + (waitsForSupply ? ", with the waits until there is enough of each resource" : "");
  }

  private long end(int task) {
    return starts[task] + problem.duration(task);
  }
}
