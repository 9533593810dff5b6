package io.takt.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import io.takt.model.Objective;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Readers of options' values. Each refusal shows what would have been accepted. */
final class Values {
  private static final Pattern QUANTITY = Pattern.compile("(\\d+(?:\\.\\d+)?) ?([a-z]*)");

  private Values() {}

  /** A length of time such as {@code 500ms}. A bare number counts seconds. */
  static final class TimeLimit implements ITypeConverter<Duration> {
    private static final long SECOND = 1_000_000_000L;
    private static final ImmutableMap<String, Long> NANOS =
        ImmutableMap.of(
            "ms",
            SECOND / 1000,
            "",
            SECOND,
            "s",
            SECOND,
            "m",
            60 * SECOND,
            "min",
            60 * SECOND,
            "h",
            3600 * SECOND);

    @Override
    public Duration convert(String text) {
      return Duration.ofNanos(quantity(text, NANOS, "a length of time such as 500ms, 10s or 2m"));
    }
  }

  /** A number of bytes such as {@code 512m}. */
  static final class Bytes implements ITypeConverter<Long> {
    private static final ImmutableMap<String, Long> BYTES =
        ImmutableMap.of(
            "k", 1L << 10, "kb", 1L << 10, "m", 1L << 20, "mb", 1L << 20, "g", 1L << 30, "gb",
            1L << 30);

    @Override
    public Long convert(String text) {
      return quantity(text, BYTES, "a size such as 512m or 1g");
    }
  }

  /** An objective by its name in files. */
  static final class ObjectiveName implements ITypeConverter<Objective> {
    @Override
    public Objective convert(String text) {
      String names = Arrays.stream(Objective.values()).map(Objective::id).collect(joining(", "));
      return Objective.byId(text.toLowerCase(Locale.ROOT))
          .orElseThrow(() -> refusal(text, "one of " + names));
    }
  }

  /** A time zone. */
  static final class Zone implements ITypeConverter<ZoneId> {
    @Override
    public ZoneId convert(String text) {
      try {
        return ZoneId.of(text);
      } catch (DateTimeException e) {
        throw refusal(text, "a time zone such as Europe/Berlin or UTC");
      }
    }
  }

  /** A text encoding. */
  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String text) {
      try {
        return Charset.forName(text);
      } catch (IllegalArgumentException e) {
        throw refusal(text, "an encoding such as windows-1251 or UTF-8");
      }
    }
  }

  private static long quantity(String text, Map<String, Long> units, String expected) {
    Matcher parts = QUANTITY.matcher(text.toLowerCase(Locale.ROOT));
    Long unit = parts.matches() ? units.get(parts.group(2)) : null;
    if (unit == null) {
      throw refusal(text, expected);
    }
    return new BigDecimal(parts.group(1))
        .multiply(BigDecimal.valueOf(unit))
        .setScale(0, RoundingMode.CEILING)
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .longValueExact();
  }

  private static TypeConversionException refusal(String text, String expected) {
    return new TypeConversionException("'" + text + "' is not " + expected);
  }
}
