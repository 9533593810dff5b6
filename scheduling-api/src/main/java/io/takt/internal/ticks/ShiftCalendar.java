package io.takt.internal.ticks;

import com.google.common.collect.Range;
import com.google.common.collect.RangeMap;
import com.google.common.collect.TreeRangeMap;
import com.google.common.primitives.Longs;
import io.takt.model.InvalidInstanceException;
import io.takt.model.Shifts;
import io.takt.model.Timeline;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Lays a resource's shifts, holidays and stops on the timeline, by the zone's wall clock. */
final class ShiftCalendar {
  private static final Duration DAY = Duration.ofDays(1);

  private record Closure(BigDecimal from, BigDecimal to) {}

  private final Shifts shifts;
  private final BigDecimal capacity;
  private final Timeline timeline;
  private final List<Closure> closures = new ArrayList<>();

  ShiftCalendar(Shifts shifts, BigDecimal capacity, Timeline timeline) {
    this.shifts = shifts;
    this.capacity = capacity;
    this.timeline = timeline;
    for (Shifts.Stop stop : shifts.stops()) {
      Closure closure = new Closure(timeline.timeOf(stop.from()), timeline.timeOf(stop.to()));
      if (closure.to().compareTo(closure.from()) < 0) {
        throw InvalidInstanceException.of(
            "the stop from " + stop.from() + " ends before that, at " + stop.to());
      }
      closures.add(closure);
    }
    if (!isWeekly()) {
      for (LocalDate day : shifts.holidays()) {
        closures.add(
            new Closure(timeOf(day.atStartOfDay()), timeOf(day.plusDays(1).atStartOfDay())));
      }
    }
  }

  boolean isWeekly() {
    return !shifts.weekly().isEmpty();
  }

  /** Returns whether the zone's clocks go on changing every year. */
  boolean followsClockChanges() {
    return isWeekly() && !rules().getTransitionRules().isEmpty();
  }

  BigDecimal day() {
    return timeline.lengthOf(DAY);
  }

  /** Returns the capacities that it may have while open. */
  List<BigDecimal> amounts() {
    return isWeekly()
        ? shifts.weekly().stream().map(shift -> shift.capacity().orElse(capacity)).toList()
        : List.of(capacity);
  }

  /** Adds lengths from which every opening and closing time, in any week, can be composed. */
  void addTimesTo(Grid times) {
    for (Closure closure : closures) {
      times.add(closure.from());
      times.add(closure.to());
    }
    if (!isWeekly()) {
      return;
    }
    times.add(day());
    for (Shifts.Shift shift : shifts.weekly()) {
      for (LocalTime edge : List.of(shift.from(), shift.to())) {
        times.add(lengthOf(Duration.between(timeline.start().toLocalTime(), edge), edge));
      }
    }
    for (ZoneOffsetTransition change : singleClockChanges()) {
      times.add(lengthOf(change.getDuration(), "a clock change"));
    }
    for (ZoneOffsetTransitionRule rule : rules().getTransitionRules()) {
      Duration change = rule.createTransition(timeline.start().getYear()).getDuration();
      times.add(lengthOf(change, "a clock change"));
    }
  }

  /** Returns a time after every stop, holiday and one-off clock change. */
  long settledFrom(Grid times) {
    long settled = 0;
    for (Closure closure : closures) {
      settled = Math.max(settled, times.toTicks(closure.to()));
    }
    if (isWeekly()) {
      List<LocalDate> days = new ArrayList<>(shifts.holidays());
      singleClockChanges().forEach(change -> days.add(change.getDateTimeAfter().toLocalDate()));
      for (LocalDate day : days) {
        LocalDateTime clear = day.plusDays(3).atTime(timeline.start().toLocalTime());
        settled = Math.max(settled, times.toTicks(timeOf(clear)));
      }
    }
    return settled;
  }

  /** Returns the capacity from one tick until another; the last step runs on past that. */
  Steps between(long from, long to, Grid times, Grid amounts) {
    RangeMap<Long, Long> levels = TreeRangeMap.create();
    levels.put(Range.closedOpen(from, to), isWeekly() ? 0 : amounts.toTicks(capacity));
    List<Shifts.Shift> weakestFirst = new ArrayList<>(shifts.weekly());
    weakestFirst.sort(Comparator.comparing(shift -> shift.capacity().orElse(capacity)));
    for (Shifts.Shift shift : weakestFirst) {
      long level = amounts.toTicks(shift.capacity().orElse(capacity));
      LocalDate last = dayOf(to, times).plusDays(1);
      for (LocalDate day = dayOf(from, times).minusDays(2);
          !day.isAfter(last);
          day = day.plusDays(1)) {
        if (shift.days().contains(day.getDayOfWeek())
            && Collections.binarySearch(shifts.holidays(), day) < 0) {
          LocalDate endDay = shift.to().isAfter(shift.from()) ? day : day.plusDays(1);
          long opens = times.toTicks(timeOf(day.atTime(shift.from())));
          long closes = times.toTicks(timeOf(endDay.atTime(shift.to())));
          paint(levels, Math.max(from, opens), Math.min(to, closes), level);
        }
      }
    }
    for (Closure closure : closures) {
      long closes = times.toTicks(closure.from());
      paint(levels, Math.max(from, closes), Math.min(to, times.toTicks(closure.to())), 0);
    }
    return stepsOf(levels);
  }

  private static void paint(RangeMap<Long, Long> levels, long from, long to, long level) {
    if (from < to) {
      levels.put(Range.closedOpen(from, to), level);
    }
  }

  private static Steps stepsOf(RangeMap<Long, Long> levels) {
    List<Long> from = new ArrayList<>();
    List<Long> amount = new ArrayList<>();
    for (Map.Entry<Range<Long>, Long> level : levels.asMapOfRanges().entrySet()) {
      if (amount.isEmpty() || !amount.get(amount.size() - 1).equals(level.getValue())) {
        from.add(level.getKey().lowerEndpoint());
        amount.add(level.getValue());
      }
    }
    return new Steps(Longs.toArray(from), Longs.toArray(amount), 0, 0);
  }

  private List<ZoneOffsetTransition> singleClockChanges() {
    Instant earliest = timeline.start().toInstant().minus(DAY.multipliedBy(3));
    return rules().getTransitions().stream()
        .filter(change -> change.getInstant().isAfter(earliest))
        .toList();
  }

  private BigDecimal lengthOf(Duration length, Object what) {
    try {
      return timeline.lengthOf(length);
    } catch (InvalidInstanceException e) {
      throw InvalidInstanceException.of(
          "shifts meet " + what + ", which the instance's unit cannot express; use a smaller unit");
    }
  }

  /** A time that a clock change skips moves on by the change; one that it repeats is the first. */
  private BigDecimal timeOf(LocalDateTime wallClock) {
    return timeline.timeOf(wallClock.atZone(timeline.zone()));
  }

  private LocalDate dayOf(long tick, Grid times) {
    return timeline.dateOf(times.toValue(tick)).toLocalDate();
  }

  private ZoneRules rules() {
    return timeline.zone().getRules();
  }
}
