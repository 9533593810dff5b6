package io.takt.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the {@link Checker} found. */
public final class CheckResult {
  private final List<Violation> violations;
  private final @Nullable BigDecimal objective;

  CheckResult(List<Violation> violations, @Nullable BigDecimal objective) {
    this.violations = violations;
    this.objective = objective;
  }

  /** Returns whether the schedule breaks no rule. */
  public boolean isValid() {
    return violations.isEmpty();
  }

  /** Returns every violation, grouped by kind. */
  public List<Violation> violations() {
    return violations;
  }

  /** Returns the objective in the instance's units, if the schedule is valid. */
  public Optional<BigDecimal> objective() {
    return Optional.ofNullable(objective);
  }

  @Override
  public String toString() {
    return isValid() ? "valid, objective " + objective : violations.toString();
  }
}
