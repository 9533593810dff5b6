package io.takt.tardiness.internal.linear;

import io.takt.tardiness.internal.metric.Sensitivity;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The point nearest to an instance that satisfies some rows exactly. A point lists all releases,
 * then all lengths, then all due dates.
 *
 * <p>{@link DistanceProgram} works in floating point, so its answer is rounded and checked exactly.
 * If no rounding passes, the inequalities are tightened by a rounding step and it is asked again.
 */
public final class LinearProjection {
  /** The extra decimal places tried, in turn. Fine ones lose least; coarse ones remove noise. */
  private static final List<Integer> EXTRA_PLACES = List.of(4, 6, 2, 1, 0);

  private LinearProjection() {}

  /**
   * Returns the nearest point, up to rounding.
   *
   * @throws IllegalArgumentException if the rows contradict each other, or no rounding passes
   */
  public static List<BigDecimal> nearest(
      List<BigDecimal> point, List<Row> rows, Sensitivity sensitivity) {
    if (rows.stream().allMatch(row -> row.holdsAt(point))) {
      return point;
    }
    double[] shift =
        DistanceProgram.solve(point, rows, sensitivity)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no instance satisfies all the constraints of the class, with releases and"
                            + " lengths that are not negative"));
    int scale =
        IntStream.concat(
                point.stream().mapToInt(BigDecimal::scale),
                rows.stream().mapToInt(row -> row.limit().scale()))
            .max()
            .orElseThrow();
    return EXTRA_PLACES.stream()
        .flatMap(extra -> rounded(point, shift, scale + extra, rows).stream())
        .findFirst()
        .or(() -> inside(point, rows, sensitivity, scale + EXTRA_PLACES.get(0)))
        .or(() -> inside(point, rows, sensitivity, scale))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the nearest member of the class cannot be written exactly in decimals; turn"
                        + " its equations into inequalities with a little room"));
  }

  private static Optional<List<BigDecimal>> inside(
      List<BigDecimal> point, List<Row> rows, Sensitivity sensitivity, int scale) {
    BigDecimal step = BigDecimal.valueOf(1, scale);
    List<Row> tightened = rows.stream().map(row -> row.tightened(step)).toList();
    return DistanceProgram.solve(point, tightened, sensitivity)
        .flatMap(shift -> rounded(point, shift, scale, rows));
  }

  private static Optional<List<BigDecimal>> rounded(
      List<BigDecimal> point, double[] shift, int scale, List<Row> rows) {
    int firstDue = 2 * point.size() / 3;
    List<BigDecimal> moved =
        IntStream.range(0, shift.length)
            .mapToObj(
                at -> {
                  BigDecimal exact = point.get(at).add(BigDecimal.valueOf(shift[at]));
                  BigDecimal value = exact.setScale(scale, RoundingMode.HALF_EVEN);
                  return at < firstDue ? value.max(BigDecimal.ZERO) : value;
                })
            .toList();
    return rows.stream().allMatch(row -> row.holdsAt(moved))
        ? Optional.of(moved)
        : Optional.empty();
  }
}
