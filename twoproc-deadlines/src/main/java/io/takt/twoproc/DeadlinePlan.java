package io.takt.twoproc;

import static java.util.Collections.unmodifiableMap;

import io.takt.model.Schedule;
import io.takt.spi.Problem;
import io.takt.twoproc.internal.Findings;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;

/**
 * A schedule for two machines or the reason why there is none, and how tight the deadlines are.
 *
 * <p>If no job has a deadline and there is no horizon, the due dates stand in for deadlines, or
 * else the least makespan does. Times are in the instance's units, and maps are by job id in the
 * instance's order. It is immutable.
 */
public final class DeadlinePlan {
  private final Optional<Schedule> schedule;
  private final Optional<String> reason;
  private final BigDecimal slack;
  private final Map<String, Integer> machines;
  private final Map<String, BigDecimal> modified;
  private final Map<String, BigDecimal> reduced;

  DeadlinePlan(Problem problem, Findings findings) {
    schedule = findings.starts().map(starts -> Schedule.ofTicks(problem, starts));
    reason = findings.reason();
    slack = findings.slack().orElseThrow();
    machines = unmodifiableMap(findings.starts().map(findings::machines).orElse(Map.of()));
    modified = unmodifiableMap(findings.modifiedDeadlines());
    reduced = unmodifiableMap(findings.strictlyReducedDeadlines());
  }

  /** Returns the schedule, or nothing if none exists. */
  public Optional<Schedule> schedule() {
    return schedule;
  }

  /**
   * Returns why no schedule exists, in steps that can be checked by hand, or nothing if one does.
   */
  public Optional<String> reason() {
    return reason;
  }

  /** Returns the machine, 1 or 2, of each job in the schedule; empty if there is no schedule. */
  public Map<String, Integer> machines() {
    return machines;
  }

  /**
   * Returns the most by which every deadline could be earlier and all still be met. If it is
   * negative, they would all have to be that much later.
   */
  public BigDecimal slack() {
    return slack;
  }

  /**
   * Returns when each job must end for its descendants to meet their deadlines too. A job is left
   * out if neither it nor any descendant has a deadline.
   */
  public Map<String, BigDecimal> modifiedDeadlines() {
    return modified;
  }

  /**
   * Returns the modified deadlines less the slack. Some schedule meets them all, and none meets
   * them with time to spare everywhere. This plan's schedule meets them, unless it minimises an
   * objective under deadlines.
   */
  public Map<String, BigDecimal> strictlyReducedDeadlines() {
    return reduced;
  }
}
