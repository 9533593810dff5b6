package io.takt.tardiness.internal.core;

import java.math.BigDecimal;

/** Exact numbers as callers see them. */
public final class Decimals {
  private static final int MAX_DIGITS = 18;

  private Decimals() {}

  /** Returns a value without trailing zeros or an exponent, so that equal numbers are equal. */
  public static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.scale() == 0 ? value : value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  /**
   * Returns the value that a number prints as.
   *
   * @throws IllegalArgumentException if it is not finite or is absurdly large or fine, naming it
   */
  public static BigDecimal of(Number number, String name) {
    try {
      BigDecimal value = new BigDecimal(number.toString()).stripTrailingZeros();
      if (value.scale() > MAX_DIGITS || value.precision() - (long) value.scale() > MAX_DIGITS) {
        throw new IllegalArgumentException(
            "%s is %s; use at most %s digits on each side of the point"
                .formatted(name, number, MAX_DIGITS));
      }
      return plain(value);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(name + " is " + number + ", not a finite number", e);
    }
  }

  /** Returns the value as {@link #of} does, and refuses one below 0. */
  public static BigDecimal notNegative(Number number, String name) {
    BigDecimal value = of(number, name);
    if (value.signum() < 0) {
      throw new IllegalArgumentException(name + " is " + number + "; it must not be negative");
    }
    return value;
  }
}
