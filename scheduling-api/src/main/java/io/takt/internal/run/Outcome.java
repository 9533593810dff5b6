package io.takt.internal.run;

import io.takt.model.Schedule;
import io.takt.solve.Guarantee;
import io.takt.solve.Status;
import io.takt.solve.StopReason;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a solve has found, in the user's units. It is filled in as the solve ends, then only read.
 */
public final class Outcome {
  /** A guarantee as a solver stated it. */
  public record Promise(String solver, Guarantee.Kind kind, BigDecimal value, String text) {}

  public StopReason stop = StopReason.FINISHED;
  public @Nullable Schedule schedule;
  public @Nullable BigDecimal objective;
  public @Nullable BigDecimal bound;
  public @Nullable String solver;
  public @Nullable String provenBy;
  public @Nullable String reason;
  public @Nullable String problem;
  public boolean infeasible;
  public boolean relaxed;
  public @Nullable List<Integer> movedTasks;
  public final List<Promise> guarantees = new ArrayList<>();
  public final Map<String, Map<String, Object>> details = new LinkedHashMap<>();
  public final Map<String, String> faults = new LinkedHashMap<>();
  public final List<String> warnings = new ArrayList<>();

  /** Returns what is known. */
  public Status status() {
    if (objective == null) {
      return infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return bound != null && bound.compareTo(objective) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
  }
}
