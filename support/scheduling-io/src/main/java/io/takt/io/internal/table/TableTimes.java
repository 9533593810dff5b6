package io.takt.io.internal.table;

import io.takt.io.internal.text.BadValue;
import io.takt.io.internal.text.Remarks;
import io.takt.io.internal.text.Span;
import io.takt.io.internal.text.Times;
import io.takt.io.internal.text.Units;
import io.takt.io.internal.text.Words;
import io.takt.io.internal.text.WrittenDate;
import io.takt.io.internal.text.WrittenDate.Edge;
import io.takt.model.Instance;
import io.takt.model.Timeline;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * Turns cells into an instance's times.
 *
 * @param unit the instance's unit, unless all its times are bare numbers
 * @param bareUnit the unit of a number whose cell and header name none, if that is known
 */
record TableTimes(
    Optional<Timeline> timeline,
    Optional<ChronoUnit> unit,
    Optional<ChronoUnit> bareUnit,
    Remarks remarks) {

  /** Returns the times of an instance that exists already. */
  static TableTimes of(Instance instance, Remarks remarks) {
    Optional<ChronoUnit> unit = instance.timeline().map(Timeline::unit);
    return new TableTimes(instance.timeline(), unit, unit, remarks);
  }

  /** Reads a duration. */
  BigDecimal length(Cell cell) {
    return cell.read(text -> length(cell, text));
  }

  /** Reads a part of a cell as a duration. */
  BigDecimal length(Cell cell, String text) {
    Optional<Span> span = Span.parse(text, cell.table().numbers()::parse);
    if (span.isPresent()) {
      return inUnit(span.get().seconds(), text);
    }
    BigDecimal number =
        text.equals(cell.text()) ? cell.number() : cell.table().numbers().parse(text);
    Optional<ChronoUnit> written = cell.column().unit().or(() -> bareUnit);
    if (written.equals(unit) || number.signum() == 0) {
      return number;
    }
    if (written.isEmpty()) {
      throw new BadValue(
          Words.quote(text)
              + " has no unit, while other times are dates or have one. Give --unit minutes or"
              + " --unit hours, or put the unit in the header, as in \""
              + cell.column().name()
              + " (h)\"");
    }
    return inUnit(number.multiply(Units.seconds(written.get())), text);
  }

  /** Reads a point in time: a date, or a length counted from time 0. */
  BigDecimal time(Cell cell, Edge edge) {
    return cell.read(text -> time(cell, text, edge));
  }

  /** Reads a part of a cell as a point in time. */
  BigDecimal time(Cell cell, String text, Edge edge) {
    if (!DateNotation.isDate(text)) {
      if (timeline.isPresent()
          && !NumberNotation.isNumber(text)
          && (text.contains(":") || !Span.isSpan(text))) {
        throw new BadValue(Words.quote(text) + " is not a date. Write it as in 2027-03-22 06:00");
      }
      return length(cell, text);
    }
    WrittenDate date = cell.table().dates().parse(text);
    if (date.time() == null && edge == Edge.END_OF_DAY) {
      remarks.note("a due date or deadline without a time means the end of that day");
    }
    return timeline
        .orElseThrow(() -> new BadValue(Words.quote(text) + Times.NEEDS_TIMELINE))
        .timeOf(exact(date, edge));
  }

  /** Returns the instant of a date, having checked that the unit can express it. */
  ZonedDateTime exact(WrittenDate date, Edge edge) {
    Timeline line = timeline.orElseThrow();
    ZonedDateTime instant = date.in(line.zone(), edge);
    requireExact(Duration.between(line.start(), instant));
    return instant;
  }

  /** Checks that the unit can express a time of day on any day. */
  LocalTime exact(LocalTime time) {
    requireExact(Duration.between(timeline.orElseThrow().start().toLocalTime(), time));
    requireExact(Duration.ofHours(1));
    return time;
  }

  private void requireExact(Duration length) {
    Units.convert(Units.seconds(length), timeline.orElseThrow().unit());
  }

  private BigDecimal inUnit(BigDecimal seconds, String text) {
    return Units.convert(
        seconds, unit.orElseThrow(() -> new BadValue(Words.quote(text) + Times.NEEDS_TIMELINE)));
  }
}
