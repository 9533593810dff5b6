package io.takt.internal.run;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies a solver's finding into immutable values that any writer can write. */
final class Details {
  /** Deeper nesting is taken for a value that contains itself. */
  private static final int DEEPEST = 16;

  private Details() {}

  static Object copyOf(Object value) {
    return copy(value, 0);
  }

  private static Object copy(@Nullable Object value, int depth) {
    if (value instanceof String || value instanceof Boolean || value instanceof BigDecimal) {
      return value;
    }
    if (value instanceof Integer || value instanceof Long) {
      return BigDecimal.valueOf(((Number) value).longValue());
    }
    if (value instanceof List<?> list && depth < DEEPEST) {
      return list.stream().map(item -> copy(item, depth + 1)).toList();
    }
    if (value instanceof Map<?, ?> map && depth < DEEPEST) {
      ImmutableMap.Builder<String, Object> copy = ImmutableMap.builderWithExpectedSize(map.size());
      map.forEach((key, item) -> copy.put(String.valueOf(key), copy(item, depth + 1)));
      return copy.buildOrThrow();
    }
    throw new IllegalArgumentException(
        "a detail cannot hold " + (value == null ? "null" : "a " + value.getClass().getName()));
  }
}
