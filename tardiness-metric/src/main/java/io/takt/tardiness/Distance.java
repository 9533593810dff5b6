package io.takt.tardiness;

import static io.takt.tardiness.internal.core.Decimals.plain;

import io.takt.tardiness.internal.metric.Sensitivity;
import java.math.BigDecimal;

/**
 * How far apart two versions of the same jobs are, in units of the objective: no order's cost
 * differs between them by more than {@link #total}.
 */
public final class Distance {
  private final Sensitivity.Parts parts;

  Distance(Sensitivity.Parts parts) {
    this.parts = parts;
  }

  /** Returns the sum of the three parts: the paper's rho. */
  public BigDecimal total() {
    return plain(parts.total());
  }

  /** Returns the part that comes from releases. */
  public BigDecimal releasePart() {
    return plain(parts.release());
  }

  /** Returns the part that comes from lengths. */
  public BigDecimal lengthPart() {
    return plain(parts.length());
  }

  /** Returns the part that comes from due dates. */
  public BigDecimal duePart() {
    return plain(parts.due());
  }

  @Override
  public String toString() {
    return "%s (releases %s, lengths %s, due dates %s)"
        .formatted(total(), releasePart(), lengthPart(), duePart());
  }
}
