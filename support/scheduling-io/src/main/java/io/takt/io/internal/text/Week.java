package io.takt.io.internal.text;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Days of the week and times of day, as shifts are written. */
public final class Week {
  /** Each day's English name, then its German and Russian abbreviations. */
  private static final List<List<String>> NAMES =
      List.of(
          List.of("monday", "mo", "пн"),
          List.of("tuesday", "di", "вт"),
          List.of("wednesday", "mi", "ср"),
          List.of("thursday", "do", "чт"),
          List.of("friday", "fr", "пт"),
          List.of("saturday", "sa", "сб"),
          List.of("sunday", "so", "вс"));

  private static final Pattern DASH = Pattern.compile(" ?[-–—] ?| to ");
  private static final Pattern LIST = Pattern.compile("[,;/ ]+");
  private static final Pattern TIME =
      Pattern.compile("(\\d\\d?)(?::(\\d\\d)(?::(\\d\\d(?:\\.\\d{1,9})?))?)?");
  private static final int ABBREVIATION = 3;

  private Week() {}

  /** Reads days such as "Mon-Fri", "Sat, Sun" or "daily". A range may run over the weekend. */
  public static Set<DayOfWeek> parseDays(String text) {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String part :
        LIST.splitAsStream(DASH.matcher(Words.fold(text)).replaceAll("-")).toList()) {
      String range =
          switch (part) {
            case "daily", "all" -> "mon-sun";
            case "weekdays" -> "mon-fri";
            case "weekend", "weekends" -> "sat-sun";
            default -> part;
          };
      int dash = range.indexOf('-');
      DayOfWeek last = day(range.substring(dash + 1));
      for (DayOfWeek day = dash < 0 ? last : day(range.substring(0, dash));
          day != last;
          day = day.plus(1)) {
        days.add(day);
      }
      days.add(last);
    }
    return days;
  }

  private static DayOfWeek day(String word) {
    String key = Words.key(word);
    for (DayOfWeek day : DayOfWeek.values()) {
      List<String> names = NAMES.get(day.getValue() - 1);
      if (names.contains(key) || (key.length() >= 2 && names.get(0).startsWith(key))) {
        return day;
      }
    }
    throw new BadValue(Words.quote(word) + " is not a day. Write days as in Mon-Fri, or Sat, Sun");
  }

  /** Writes days so that {@link #parseDays} reads them, with runs as ranges. */
  public static String spell(Set<DayOfWeek> days) {
    List<String> runs = new ArrayList<>();
    for (DayOfWeek day : DayOfWeek.values()) {
      if (days.contains(day) && (day == DayOfWeek.MONDAY || !days.contains(day.minus(1)))) {
        DayOfWeek last = day;
        while (last != DayOfWeek.SUNDAY && days.contains(last.plus(1))) {
          last = last.plus(1);
        }
        runs.add(last == day ? spell(day) : spell(day) + "-" + spell(last));
      }
    }
    return String.join(", ", runs);
  }

  private static String spell(DayOfWeek day) {
    return day.name().charAt(0) + day.name().substring(1, ABBREVIATION).toLowerCase(Locale.ROOT);
  }

  /** Reads a time of day such as 6, 06:30 or 24:00. */
  public static LocalTime parseTime(String text) {
    Matcher time = TIME.matcher(Words.fold(text));
    if (time.matches()) {
      String full =
          "%s:%s:%s"
              .formatted(
                  (time.group(1).length() == 1 ? "0" : "") + time.group(1),
                  Objects.requireNonNullElse(time.group(2), "00"),
                  Objects.requireNonNullElse(time.group(3), "00"));
      try {
        return full.equals("24:00:00") ? LocalTime.MIDNIGHT : LocalTime.parse(full);
      } catch (DateTimeException e) {
        throw new BadValue("there is no such time of day as " + Words.quote(text));
      }
    }
    throw new BadValue(Words.quote(text) + " is not a time of day. Write it as in 06:00 or 22:30");
  }
}
