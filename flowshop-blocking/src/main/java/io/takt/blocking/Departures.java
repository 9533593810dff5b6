package io.takt.blocking;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** When the last wagon of each station has left a {@link LoadingTrack}; 0 if it has none. */
public final class Departures {
  private final BigDecimal first;
  private final BigDecimal second;

  Departures(BigDecimal first, BigDecimal second) {
    this.first = first;
    this.second = second;
  }

  /** Returns when the wagons that load at the first station are gone. */
  public BigDecimal first() {
    return first;
  }

  /** Returns when the wagons that load at the second station are gone. */
  public BigDecimal second() {
    return second;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Departures that
        && first.compareTo(that.first) == 0
        && second.compareTo(that.second) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(first.stripTrailingZeros(), second.stripTrailingZeros());
  }

  @Override
  public String toString() {
    return "(" + first.toPlainString() + ", " + second.toPlainString() + ")";
  }
}
