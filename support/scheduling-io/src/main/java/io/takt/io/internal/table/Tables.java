package io.takt.io.internal.table;

import io.takt.io.InputException;
import io.takt.io.InputFile;
import io.takt.io.ReadOptions;
import io.takt.io.internal.sheet.Row;
import io.takt.io.internal.sheet.Sheet;
import io.takt.io.internal.text.Limits;
import io.takt.io.internal.text.Remarks;
import io.takt.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the tables in a file. A sheet's first table may have a title above it; a table of resources
 * or settings may follow it after an empty row, which is how one CSV file holds a whole instance.
 */
final class Tables {
  /** Rows searched for the first header. */
  private static final int TITLE_ROWS = 50;

  private static final List<Meaning> CALENDAR =
      List.of(
          Meaning.CAPACITY,
          Meaning.SHIFTS,
          Meaning.DAYS,
          Meaning.HOLIDAYS,
          Meaning.STOPS,
          Meaning.FROM,
          Meaning.START);

  private final String file;
  private final ReadOptions options;
  private final Remarks remarks;
  private final List<Table> tables = new ArrayList<>();
  private final List<Sheet> withoutTable = new ArrayList<>();

  Tables(InputFile file, ReadOptions options, Remarks remarks) throws IOException {
    this.file = file.name();
    this.options = options;
    this.remarks = remarks;
    for (Sheet sheet : Sheet.readAll(file, remarks)) {
      split(sheet);
    }
  }

  /** Adds another file's resources and settings. */
  void addAll(Tables other) {
    other.tables.stream().filter(table -> table.kind() != Table.Kind.JOBS).forEach(tables::add);
  }

  /** Returns every table of a kind. */
  List<Table> of(Table.Kind kind) {
    return tables.stream().filter(table -> table.kind() == kind).toList();
  }

  /**
   * Returns the table of jobs that {@code --sheet} names, or else the only one.
   *
   * @param telling a column that sets the table wanted apart from other lists of jobs
   */
  Table jobs(Meaning telling) {
    List<Table> all = of(Table.Kind.JOBS);
    if (all.isEmpty()) {
      throw new InputException(
          withoutTable.isEmpty()
              ? file
              : withoutTable.get(0).place(withoutTable.get(0).rows().get(0)),
          "found no header with a column \"job\". If it has another name, give --column \"HEADER=job\"");
    }
    List<Table> chosen = all.stream().filter(table -> table.has(telling)).toList();
    if (chosen.isEmpty()) {
      chosen = all;
    }
    // One --sheet serves the orders and the plan, so a plan's workbook need not have that sheet.
    if (options.sheet().isPresent()
        && !all.get(0).sheet().isText()
        && (telling != Meaning.START || chosen.size() > 1)) {
      String name = Words.fold(options.sheet().get());
      chosen = all.stream().filter(table -> Words.fold(table.sheet().name()).equals(name)).toList();
    }
    if (chosen.size() != 1) {
      String names =
          all.stream()
              .map(table -> Words.quote(table.sheet().name()))
              .collect(Collectors.joining(", "));
      throw new InputException(
          file, "the sheets that list jobs are " + names + ". Pick one with --sheet");
    }
    return chosen.get(0);
  }

  /** Warns of each sheet, table and column from which nothing was taken. */
  void warnOfUnused() {
    withoutTable.forEach(
        sheet -> remarks.warn(sheet.place() + ": has no header that Takt knows, so is not used"));
    tables.forEach(table -> table.warnOfUnused(remarks));
  }

  private void split(Sheet sheet) {
    List<Row> rows = sheet.rows();
    List<Integer> headers = new ArrayList<>();
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i).number() > rows.get(i - 1).number() + 1 && startsSideTable(rows.get(i))) {
        headers.add(i);
      }
    }
    OptionalInt first =
        firstHeader(rows.subList(0, headers.isEmpty() ? rows.size() : headers.get(0)));
    first.ifPresent(index -> headers.add(0, index));
    if (headers.isEmpty()) {
      if (!rows.isEmpty()) {
        withoutTable.add(sheet);
      }
      return;
    }
    if (headers.get(0) > 0) {
      remarks.note(
          sheet.place(rows.get(headers.get(0)))
              + " is the header; what stands above it is not read");
    }
    headers.add(rows.size());
    for (int i = 0; i + 1 < headers.size(); i++) {
      Row header = rows.get(headers.get(i));
      List<Row> body = rows.subList(headers.get(i) + 1, headers.get(i + 1));
      body.forEach(row -> checkWidth(sheet, header, row));
      tables.add(
          new Table(sheet, kindOf(columns(header)).orElseThrow(), header, body, options, remarks));
    }
  }

  /**
   * A comma that was meant as a decimal mark, or as part of a name, shifts the rest of its line.
   */
  private void checkWidth(Sheet sheet, Row header, Row row) {
    if (!sheet.isText() || row.storedWidth() <= header.storedWidth()) {
      return;
    }
    String cause =
        "has %s fields, but the header has %s. Put quotation marks around a value that holds %s"
            .formatted(
                row.storedWidth(),
                header.storedWidth(),
                Words.quote(String.valueOf(sheet.separator())));
    if (row.width() > header.storedWidth()) {
      throw new InputException(sheet.place(row), cause);
    }
    if (sheet.separator() == ',') {
      remarks.warn("field count", sheet.place(row) + ": " + cause);
    }
  }

  private OptionalInt firstHeader(List<Row> rows) {
    OptionalInt best = OptionalInt.empty();
    long bestScore = 0;
    for (int i = 0; i < Math.min(rows.size(), TITLE_ROWS); i++) {
      List<Column> columns = columns(rows.get(i));
      long known = columns.stream().filter(column -> column.match().isPresent()).count();
      long score = known * Limits.COLUMNS + columns.size();
      if (score > bestScore && columns.size() > 1 && kindOf(columns).isPresent()) {
        bestScore = score;
        best = OptionalInt.of(i);
      }
    }
    return best;
  }

  private boolean startsSideTable(Row row) {
    Meaning first = Meaning.of(row.text(0)).map(Meaning.Match::meaning).orElse(Meaning.IGNORE);
    return (first == Meaning.MACHINE || first == Meaning.SETTING)
        && kindOf(columns(row)).filter(kind -> kind != Table.Kind.JOBS).isPresent();
  }

  private List<Column> columns(Row header) {
    return Table.columnsOf(header, header.width(), options);
  }

  private static Optional<Table.Kind> kindOf(List<Column> columns) {
    Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
    columns.forEach(column -> column.match().ifPresent(match -> meanings.add(match.meaning())));
    if (meanings.contains(Meaning.JOB) || meanings.contains(Meaning.TASK)) {
      return Optional.of(Table.Kind.JOBS);
    }
    if (meanings.contains(Meaning.SETTING) && meanings.contains(Meaning.VALUE)) {
      return Optional.of(Table.Kind.SETTINGS);
    }
    boolean named = meanings.contains(Meaning.NAME);
    if ((named || meanings.contains(Meaning.MACHINE))
        && !meanings.contains(Meaning.DURATION)
        && CALENDAR.stream().anyMatch(meanings::contains)) {
      return Optional.of(Table.Kind.RESOURCES);
    }
    return named ? Optional.of(Table.Kind.JOBS) : Optional.empty();
  }
}
