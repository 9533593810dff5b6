package io.takt.io.internal.table;

import io.takt.io.ReadOptions;
import io.takt.io.internal.text.BadValue;
import io.takt.io.internal.text.Remarks;
import io.takt.io.internal.text.Span;
import io.takt.io.internal.text.Times;
import io.takt.io.internal.text.Units;
import io.takt.io.internal.text.Words;
import io.takt.io.internal.text.WrittenDate;
import io.takt.io.internal.text.WrittenDate.Edge;
import io.takt.model.Timeline;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out an order list's unit, zone and start, from the options, the settings and its cells. */
final class TimeSurvey {
  /** Spreadsheets store the years 2020 to 2049 as these counts of days. */
  private static final Pattern DAY_SERIAL =
      Pattern.compile("(?:4[4-9]|5[0-4])\\d{3}(?:[.,]\\d++)?");

  private final JobColumns columns;
  private final Table table;
  private final Settings settings;
  private final ReadOptions options;
  private final Remarks remarks;

  TimeSurvey(JobColumns columns, Settings settings, ReadOptions options, Remarks remarks) {
    this.columns = columns;
    this.table = columns.table();
    this.settings = settings;
    this.options = options;
    this.remarks = remarks;
  }

  /**
   * Returns how to read the times.
   *
   * @param calendar a cell of the resources that is in real time, if there is one
   * @param largestUnit a cap on the instance's unit, for times that a larger one cannot express
   */
  TableTimes survey(Optional<Cell> calendar, ChronoUnit largestUnit) {
    Optional<ChronoUnit> stated =
        options
            .unit()
            .map(word -> option("--unit", () -> Units.parse(word)))
            .or(() -> settings.get("unit").map(cell -> cell.read(Units::parse)));
    Optional<ChronoUnit> bareUnit = stated.or(this::unitOfDurations);
    Optional<Cell> dated = columns.points().flatMap(this::dates).findFirst().or(() -> calendar);
    Optional<ZonedDateTime> start = start(dated);

    boolean real =
        start.isPresent()
            || bareUnit.isPresent()
            || Stream.concat(columns.lengths(), columns.points())
                .anyMatch(
                    column ->
                        column.unit().isPresent() || table.texts(column).anyMatch(Span::isSpan));
    if (!real) {
      columns.points().forEach(column -> checkForSerials(column, false));
      return new TableTimes(Optional.empty(), Optional.empty(), Optional.empty(), remarks);
    }
    ChronoUnit preferred = bareUnit.orElse(ChronoUnit.MINUTES);
    ChronoUnit unit = preferred.compareTo(largestUnit) <= 0 ? preferred : largestUnit;
    if (!stated.equals(Optional.of(unit))) {
      String why =
          unit == preferred ? "" : ", since not all are exact in " + Units.nameOf(preferred);
      remarks.note("times are in " + Units.nameOf(unit) + why);
    }
    columns.points().forEach(this::refuseNumbersAmongDates);
    columns.points().forEach(column -> checkForSerials(column, start.isPresent()));
    return new TableTimes(
        start.map(date -> Timeline.of(date, unit)), Optional.of(unit), bareUnit, remarks);
  }

  /** Returns the unit, if every duration has the same one in its header or its cell. */
  private Optional<ChronoUnit> unitOfDurations() {
    List<Optional<ChronoUnit>> units =
        columns
            .lengths()
            .flatMap(
                column ->
                    column.unit().isPresent()
                        ? Stream.of(column.unit())
                        : table
                            .texts(column)
                            .map(
                                text ->
                                    Span.parse(text, number -> BigDecimal.ONE).flatMap(Span::unit)))
            .distinct()
            .toList();
    return units.size() == 1 ? units.get(0) : Optional.empty();
  }

  private Optional<ZonedDateTime> start(Optional<Cell> dated) {
    Optional<ZoneId> zone =
        options.zone().or(() -> settings.get("zone").map(cell -> cell.read(Times::zone)));
    Optional<ZonedDateTime> start =
        options
            .start()
            .map(text -> option("--start", () -> inZone(table.dates().parse(text), zone)))
            .or(() -> settings.get("start").map(cell -> inZone(cell, zone)));
    if (start.isEmpty() && dated.isPresent()) {
      start =
          columns
              .beginnings()
              .flatMap(this::dates)
              .map(cell -> inZone(cell, zone))
              .min(Comparator.naturalOrder());
      if (start.isEmpty()) {
        throw dated
            .get()
            .error(
                Words.quote(dated.get().text())
                    + " is in real time, so the plan needs a start. Give one, as in --start 2027-03-22T06:00");
      }
      remarks.note(
          "the plan starts at the earliest release or fixed start, "
              + Times.spell(start.get())
              + "; --start sets another");
    }
    if (start.isPresent() && zone.isEmpty()) {
      remarks.note("no --zone, so the clocks never change");
    } else if (start.isEmpty() && zone.isPresent()) {
      remarks.warn(table.sheet().place() + ": the zone has no effect without dates or --start");
    }
    return start;
  }

  private static ZonedDateTime inZone(Cell cell, Optional<ZoneId> zone) {
    return cell.read(text -> inZone(cell.table().dates().parse(text), zone));
  }

  private static ZonedDateTime inZone(WrittenDate date, Optional<ZoneId> zone) {
    return date.in(zone.orElseGet(() -> Times.zoneOf(date)), Edge.START_OF_DAY);
  }

  private void refuseNumbersAmongDates(Column column) {
    if (dates(column).findAny().isPresent()) {
      table
          .cells(column)
          .filter(cell -> NumberNotation.isNumber(cell.text()))
          .findFirst()
          .ifPresent(
              cell -> {
                throw cell.error(
                    Words.quote(cell.text())
                        + " is a number among dates. Write it as a date, or give the cell a date format");
              });
    }
  }

  /** Such numbers may be meant in a table without dates, but hardly in a plan that has a start. */
  private void checkForSerials(Column column, boolean hasStart) {
    Optional<Cell> first = table.cells(column).findFirst();
    if (first.isEmpty()
        || column.unit().isPresent()
        || !table.texts(column).allMatch(DAY_SERIAL.asMatchPredicate())) {
      return;
    }
    String cause =
        first.get().text()
            + " looks like a date that has lost its format. If it is one, give the column a date format";
    if (hasStart) {
      throw first
          .get()
          .error(
              cause
                  + "; if not, put the unit in the header, as in "
                  + Words.quote(column.name() + " (min)"));
    }
    remarks.warn(first.get().place() + ": " + cause);
  }

  private Stream<Cell> dates(Column column) {
    return table.cells(column).filter(cell -> DateNotation.isDate(cell.text()));
  }

  private static <T> T option(String flag, Supplier<T> value) {
    try {
      return value.get();
    } catch (BadValue e) {
      throw e.at(flag);
    }
  }
}
