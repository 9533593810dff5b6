package io.takt.io.internal.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A length of time that carries its own unit: 1:30, 90 min, 1h 30m or PT1H30M.
 *
 * @param unit the unit, if the text names just one
 */
public record Span(BigDecimal seconds, Optional<ChronoUnit> unit) {
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?(?: ?h)?");
  private static final Pattern PART = Pattern.compile("\\G(-?\\d[\\d.,]*+) ?(\\p{L}++)\\.? ?");
  private static final Pattern ISO = Pattern.compile("p(?:(\\d{1,9}d)|(\\d{1,9}d)?t(.+))");

  /** Tells whether a text has the shape of a span. */
  public static boolean isSpan(String text) {
    return parse(text, number -> BigDecimal.ONE).isPresent();
  }

  /** Reads a span, or gives nothing for text of another shape. */
  public static Optional<Span> parse(String text, Function<String, BigDecimal> numbers) {
    if (text.isEmpty()
        || text.length() > Limits.DIGITS
        || (Character.isDigit(text.charAt(text.length() - 1)) && !text.contains(":"))) {
      return Optional.empty();
    }
    String plain = Words.fold(text);
    Matcher clock = CLOCK.matcher(plain);
    if (clock.matches()) {
      Duration whole =
          Duration.ofHours(Long.parseLong(clock.group(1)))
              .plusMinutes(Long.parseLong(clock.group(2)));
      BigDecimal seconds = new BigDecimal(Objects.requireNonNullElse(clock.group(3), "0"));
      return Optional.of(new Span(Units.seconds(whole).add(seconds), Optional.empty()));
    }
    return sumOfParts(
        ISO.matcher(plain).matches() ? plain.substring(1).replace("t", "") : plain, numbers);
  }

  private static Optional<Span> sumOfParts(String text, Function<String, BigDecimal> numbers) {
    BigDecimal seconds = BigDecimal.ZERO;
    Set<ChronoUnit> units = EnumSet.noneOf(ChronoUnit.class);
    int end = 0;
    for (Matcher part = PART.matcher(text); part.find(); end = part.end()) {
      Optional<ChronoUnit> unit = Units.find(part.group(2));
      if (unit.isEmpty() || (text.startsWith("-") && end > 0)) {
        return Optional.empty();
      }
      units.add(unit.get());
      seconds = seconds.add(numbers.apply(part.group(1)).multiply(Units.seconds(unit.get())));
    }
    return end == 0 || end < text.length()
        ? Optional.empty()
        : Optional.of(
            new Span(seconds, units.stream().findFirst().filter(only -> units.size() == 1)));
  }
}
