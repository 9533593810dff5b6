package io.takt.io.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as someone wrote it, before a time zone makes it an instant.
 *
 * @param time null if only the day was given
 * @param offset null if the time is the local one
 */
public record WrittenDate(LocalDate day, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
  /** The time of day and offset that may follow a day, in lower case. */
  public static final String TIME_OF_DAY =
      "(?:(?:t|,? +)(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
          + " ?(?<half>am|pm)? ?(?<offset>z|utc|[+-]\\d\\d(?::?\\d\\d){0,2})?(?:\\[[^\\]]*+\\])?)?";

  private static final Pattern ISO =
      Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)" + TIME_OF_DAY);
  private static final int HALF_DAY_HOURS = 12;
  private static final int NANO_DIGITS = 9;

  /** What a day without a time stands for. */
  public enum Edge {
    /** Its first instant, as for a release. */
    START_OF_DAY,
    /** The midnight that ends it, as for a due date. */
    END_OF_DAY
  }

  /** Reads a date in the manner of ISO 8601, or gives nothing for text of another shape. */
  public static Optional<WrittenDate> parseIso(String text) {
    Matcher iso = ISO.matcher(Words.fold(text));
    return iso.matches()
        ? Optional.of(of(number(iso, "year"), number(iso, "month"), number(iso, "day"), iso))
        : Optional.empty();
  }

  /** Joins a day to the {@link #TIME_OF_DAY} that was matched after it. */
  public static WrittenDate of(int year, int month, int dayOfMonth, Matcher match) {
    try {
      LocalDate day = LocalDate.of(year, month, dayOfMonth);
      if (match.group("hour") == null) {
        return new WrittenDate(day, null, null);
      }
      int hour = number(match, "hour");
      String half = match.group("half");
      if (half != null && hour <= HALF_DAY_HOURS) {
        hour = hour % HALF_DAY_HOURS + (half.equals("pm") ? HALF_DAY_HOURS : 0);
      }
      String fraction = Objects.requireNonNullElse(match.group("fraction"), "");
      int nanos = Integer.parseInt(fraction + "0".repeat(NANO_DIGITS - fraction.length()));
      LocalTime withinHour =
          LocalTime.of(0, number(match, "minute"), number(match, "second"), nanos);
      ZoneOffset offset = offset(match.group("offset"));
      return hour == 2 * HALF_DAY_HOURS && withinHour.equals(LocalTime.MIDNIGHT)
          ? new WrittenDate(day.plusDays(1), withinHour, offset)
          : new WrittenDate(day, withinHour.withHour(hour), offset);
    } catch (DateTimeException e) {
      throw new BadValue("there is no such date or time as " + Words.quote(match.group()));
    }
  }

  /** Returns a group of digits, or 0 if it took no part in the match. */
  public static int number(Matcher match, String group) {
    String digits = match.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static @Nullable ZoneOffset offset(@Nullable String text) {
    if (text == null) {
      return null;
    }
    return text.equals("z") || text.equals("utc") ? ZoneOffset.UTC : ZoneOffset.of(text);
  }

  /** Returns the instant meant. A local time that a clock change skips or repeats is an error. */
  public ZonedDateTime in(ZoneId zone, Edge edge) {
    if (time == null) {
      return day.plusDays(edge == Edge.END_OF_DAY ? 1 : 0).atStartOfDay(zone);
    }
    LocalDateTime local = day.atTime(time);
    if (offset != null) {
      return local.atOffset(offset).atZoneSameInstant(zone);
    }
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.isEmpty()) {
      throw new BadValue(local + " does not exist in " + zone + ": the clocks go forward over it");
    }
    if (offsets.size() > 1) {
      throw new BadValue(
          "%s occurs twice in %s, as the clocks go back. Write %s or %s"
              .formatted(
                  local, zone, local.atOffset(offsets.get(0)), local.atOffset(offsets.get(1))));
    }
    return local.atZone(zone);
  }
}
