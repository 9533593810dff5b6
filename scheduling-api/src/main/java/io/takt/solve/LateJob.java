package io.takt.solve;

import io.takt.internal.ticks.Grid;
import io.takt.model.Job;
import java.math.BigDecimal;
import java.util.Optional;

/** A job that ends after its due date or, if deadlines were relaxed, after its deadline. */
public final class LateJob {
  private final String jobId;
  private final BigDecimal date;
  private final BigDecimal end;
  private final BigDecimal lateness;
  private final boolean missesDeadline;

  private LateJob(String jobId, BigDecimal date, BigDecimal end, boolean missesDeadline) {
    this.jobId = jobId;
    this.date = date;
    this.end = end;
    this.lateness = Grid.plain(end.subtract(date));
    this.missesDeadline = missesDeadline;
  }

  static Optional<LateJob> of(Job job, BigDecimal end) {
    Optional<BigDecimal> deadline = job.deadline().filter(date -> date.compareTo(end) < 0);
    return deadline
        .or(() -> job.due().filter(date -> date.compareTo(end) < 0))
        .map(date -> new LateJob(job.id(), date, end, deadline.isPresent()));
  }

  /** Returns the job's id. */
  public String jobId() {
    return jobId;
  }

  /** Returns the time that it misses: its deadline if it misses that, or else its due date. */
  public BigDecimal due() {
    return date;
  }

  /** Returns when it ends. */
  public BigDecimal end() {
    return end;
  }

  /** Returns how long after {@link #due} it ends. */
  public BigDecimal lateness() {
    return lateness;
  }

  /** Returns whether it misses its deadline. */
  public boolean missesDeadline() {
    return missesDeadline;
  }

  @Override
  public String toString() {
    return jobId + " is late by " + lateness();
  }
}
