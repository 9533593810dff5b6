package io.takt.shop.internal.three;

import java.util.List;

/** Affine geometry of the jobs' vectors, in a given arithmetic. */
final class Plane<T> {
  /** A point or a vector. */
  record Point<T>(T x, T y) {}

  private final Arithmetic<T> math;
  private final T zero;

  Plane(Arithmetic<T> math) {
    this.math = math;
    zero = math.of(0);
  }

  Point<T> point(long x, long y) {
    return new Point<>(math.of(x), math.of(y));
  }

  Point<T> scaled(Point<T> point, T factor) {
    return new Point<>(math.times(point.x, factor), math.times(point.y, factor));
  }

  Point<T> plus(Point<T> a, Point<T> b) {
    return new Point<>(math.plus(a.x, b.x), math.plus(a.y, b.y));
  }

  Point<T> minus(Point<T> a, Point<T> b) {
    return new Point<>(math.minus(a.x, b.x), math.minus(a.y, b.y));
  }

  /**
   * Coefficients, not all 0, that sum to 0 and weigh three or four points to the zero vector. The
   * list is empty for three points that make a triangle.
   */
  List<T> dependence(List<Point<T>> points) {
    Point<T> a = points.get(0);
    Point<T> b = points.get(1);
    Point<T> c = points.get(2);
    if (!isZero(area(a, b, c))) {
      if (points.size() == 3) {
        return List.of();
      }
      Point<T> d = points.get(3);
      return List.of(area(b, c, d), area(c, a, d), area(a, b, d), area(b, a, c));
    }
    List<Point<T>> sides = List.of(minus(c, b), minus(a, c), minus(b, a));
    if (!sides.stream().allMatch(side -> isZero(side.x))) {
      return sides.stream().map(Point::x).toList();
    }
    if (!sides.stream().allMatch(side -> isZero(side.y))) {
      return sides.stream().map(Point::y).toList();
    }
    return List.of(math.of(1), math.of(-1));
  }

  /** How the barycentric coordinates in a triangle change when a point moves by {@code shift}. */
  List<T> barycentricChange(List<Point<T>> corners, Point<T> shift) {
    Point<T> a = corners.get(0);
    Point<T> b = corners.get(1);
    Point<T> c = corners.get(2);
    T whole = area(a, b, c);
    return List.of(minus(c, b), minus(a, c), minus(b, a)).stream()
        .map(side -> math.over(cross(side, shift), whole))
        .toList();
  }

  /** Twice the signed area of a triangle. */
  private T area(Point<T> a, Point<T> b, Point<T> c) {
    return cross(minus(b, a), minus(c, a));
  }

  private T cross(Point<T> a, Point<T> b) {
    return math.minus(math.times(a.x, b.y), math.times(a.y, b.x));
  }

  private boolean isZero(T value) {
    return math.compare(value, zero) == 0;
  }
}
