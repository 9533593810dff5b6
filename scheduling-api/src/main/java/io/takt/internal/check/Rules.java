package io.takt.internal.check;

import io.takt.spi.Problem;
import java.util.List;

/** All rules of a valid schedule. A task whose start is {@link Problem#NEVER} is passed over. */
public final class Rules {
  private Rules() {}

  /** Lists every rule that these starts break. */
  public static List<Breach> check(Problem problem, long[] starts) {
    Inspection inspection = new Inspection(problem, starts);
    TimingRules.check(inspection);
    CapacityRule.check(inspection);
    OvertakingRule.check(inspection);
    return inspection.breaches();
  }
}
