package io.takt.model;

import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When one task runs, in the instance's units and, if it has a {@link Timeline}, as dates. */
public final class ScheduledTask {
  private final String jobId;
  private final String taskId;
  private final BigDecimal start;
  private final BigDecimal end;
  private final BigDecimal leave;
  private final @Nullable Timeline timeline;

  ScheduledTask(
      String jobId,
      String taskId,
      BigDecimal start,
      BigDecimal end,
      BigDecimal leave,
      @Nullable Timeline timeline) {
    this.jobId = jobId;
    this.taskId = taskId;
    this.start = start;
    this.end = end;
    this.leave = leave;
    this.timeline = timeline;
  }

  /** Returns the job's id. */
  public String jobId() {
    return jobId;
  }

  /** Returns the task's id within the job. */
  public String taskId() {
    return taskId;
  }

  /** Returns when it starts. */
  public BigDecimal start() {
    return start;
  }

  /** Returns when its work ends. */
  public BigDecimal end() {
    return end;
  }

  /** Returns when it gives its resources back: at its end or, under blocking, later. */
  public BigDecimal leave() {
    return leave;
  }

  /** Returns {@link #start} as a date, if the instance has a timeline. */
  public Optional<ZonedDateTime> startDate() {
    return date(start);
  }

  /** Returns {@link #end} as a date, if the instance has a timeline. */
  public Optional<ZonedDateTime> endDate() {
    return date(end);
  }

  /** Returns {@link #leave} as a date, if the instance has a timeline. */
  public Optional<ZonedDateTime> leaveDate() {
    return date(leave);
  }

  private Optional<ZonedDateTime> date(BigDecimal time) {
    return timeline == null ? Optional.empty() : Optional.of(timeline.dateOf(time));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScheduledTask that
        && jobId.equals(that.jobId)
        && taskId.equals(that.taskId)
        && start.compareTo(that.start) == 0
        && end.compareTo(that.end) == 0
        && leave.compareTo(that.leave) == 0
        && Objects.equals(timeline, that.timeline);
  }

  @Override
  public int hashCode() {
    return Objects.hash(jobId, taskId, start);
  }

  @Override
  public String toString() {
    return jobId + "/" + taskId + " " + start + " to " + end;
  }
}
