package io.takt.shop.internal.three;

import java.util.Comparator;
import java.util.function.BinaryOperator;
import java.util.function.LongFunction;

/** The operations of a kind of number, so that one construction runs both fast and exactly. */
record Arithmetic<T>(
    LongFunction<T> conversion,
    BinaryOperator<T> sum,
    BinaryOperator<T> difference,
    BinaryOperator<T> product,
    BinaryOperator<T> quotient,
    Comparator<T> comparison) {

  /** Rounds, and takes -0.0 for 0. */
  static final Arithmetic<Double> FLOATING =
      new Arithmetic<>(
          value -> (double) value,
          Double::sum,
          (a, b) -> a - b,
          (a, b) -> a * b,
          (a, b) -> a / b,
          (a, b) -> (int) Math.signum(a - b));

  static final Arithmetic<Fraction> EXACT =
      new Arithmetic<>(
          Fraction::of,
          Fraction::plus,
          Fraction::minus,
          Fraction::times,
          Fraction::over,
          Fraction::compareWith);

  T of(long value) {
    return conversion.apply(value);
  }

  T plus(T a, T b) {
    return sum.apply(a, b);
  }

  T minus(T a, T b) {
    return difference.apply(a, b);
  }

  T times(T a, T b) {
    return product.apply(a, b);
  }

  T over(T a, T b) {
    return quotient.apply(a, b);
  }

  int compare(T a, T b) {
    return comparison.compare(a, b);
  }
}
