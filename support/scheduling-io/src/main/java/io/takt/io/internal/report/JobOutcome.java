package io.takt.io.internal.report;

import static java.util.Comparator.naturalOrder;

import io.takt.model.Instance;
import io.takt.model.Job;
import io.takt.model.Schedule;
import io.takt.model.ScheduledTask;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How a job fares in a schedule. */
record JobOutcome(Job job, BigDecimal start, BigDecimal end) {
  /** Returns each job's outcome in a schedule that lists its tasks in the instance's order. */
  static List<JobOutcome> of(Instance instance, Schedule schedule) {
    List<ScheduledTask> tasks = schedule.tasks();
    List<JobOutcome> outcomes = new ArrayList<>();
    int first = 0;
    for (Job job : instance.jobs()) {
      int next = first + job.tasks().size();
      outcomes.add(new JobOutcome(job, tasks.get(first).start(), tasks.get(next - 1).end()));
      first = next;
    }
    return outcomes;
  }

  /** Returns the earlier of the due date and the deadline, if the job has either. */
  Optional<BigDecimal> target() {
    return Stream.concat(job.due().stream(), job.deadline().stream()).min(naturalOrder());
  }

  /** Returns how long after its {@link #target} the job ends: 0 unless it is late. */
  BigDecimal delay() {
    return target().map(end::subtract).orElse(BigDecimal.ZERO).max(BigDecimal.ZERO);
  }

  boolean isLate() {
    return delay().signum() > 0;
  }
}
