package io.takt.io.internal.table;

import io.takt.io.InputException;
import io.takt.io.ReadOptions;
import io.takt.io.internal.sheet.FormulaGuard;
import io.takt.io.internal.sheet.Row;
import io.takt.io.internal.sheet.Sheet;
import io.takt.io.internal.text.Remarks;
import io.takt.io.internal.text.Words;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A header and the rows below it. It remembers which columns were asked for. */
final class Table {
  /** What a table is about, as told by its header. */
  enum Kind {
    JOBS,
    RESOURCES,
    SETTINGS
  }

  private static final Pattern FAILED_FORMULA =
      Pattern.compile("#(?:N/A|NV|Н/Д|NAME\\?|ИМЯ\\?|DIV/0!|ДЕЛ/0!|\\p{Lu}{3,7}!|#{2,})");

  private final Sheet sheet;
  private final Kind kind;
  private final Row header;
  private final List<Column> columns;
  private final List<Row> rows;
  private final Set<Column> used = new LinkedHashSet<>();
  private final NumberNotation numbers;
  private final DateNotation dates;

  Table(Sheet sheet, Kind kind, Row header, List<Row> rows, ReadOptions options, Remarks remarks) {
    this.sheet = sheet;
    this.kind = kind;
    this.header = header;
    this.rows = rows;
    int width = rows.stream().mapToInt(Row::width).reduce(header.width(), Math::max);
    this.columns = columnsOf(header, width, options);
    this.numbers = new NumberNotation(options, sheet, this::valueTexts, remarks);
    this.dates = new DateNotation(options, this::valueTexts);
  }

  static List<Column> columnsOf(Row header, int width, ReadOptions options) {
    return IntStream.range(0, width)
        .mapToObj(index -> Column.of(index, FormulaGuard.remove(header.text(index)), options))
        .toList();
  }

  Sheet sheet() {
    return sheet;
  }

  Kind kind() {
    return kind;
  }

  Row header() {
    return header;
  }

  List<Row> rows() {
    return rows;
  }

  NumberNotation numbers() {
    return numbers;
  }

  DateNotation dates() {
    return dates;
  }

  InputException error(String cause) {
    return new InputException(sheet.place(header), cause);
  }

  boolean has(Meaning meaning) {
    return columns.stream().anyMatch(column -> column.means(meaning));
  }

  void warnOfUnused(Remarks remarks) {
    if (used.isEmpty()) {
      remarks.warn(sheet.place(header) + ": this table is not used");
      return;
    }
    for (Column column : free()) {
      boolean empty = texts(column).findAny().isEmpty();
      if (column.rank() == Column.GIVEN || (empty && column.header().isEmpty())) {
        continue;
      }
      String name =
          column.header().isEmpty() ? Sheet.letters(column.index()) : Words.quote(column.header());
      String advice = "";
      if (column.match().isEmpty() && !column.header().isEmpty()) {
        advice = Words.didYouMean(column.name(), Meaning.headers());
        if (advice.isEmpty()
            && kind == Kind.JOBS
            && !empty
            && texts(column).allMatch(NumberNotation::isNumber)) {
          advice =
              ". If it is a shared resource, list it with --resources or head it "
                  + Words.quote(column.name() + " (capacity 3)");
        }
      }
      remarks.warn(sheet.place() + ": column " + name + " is not used" + advice);
    }
  }

  /** Takes the free column whose header says this most plainly. */
  Optional<Column> take(Meaning meaning) {
    List<Column> fitting =
        free().stream()
            .filter(column -> column.means(meaning))
            .sorted(Comparator.comparingInt(Column::rank))
            .toList();
    if (fitting.size() > 1 && fitting.get(0).rank() == fitting.get(1).rank()) {
      throw error(
          "columns %s and %s both give the %s. Rename or remove one"
              .formatted(
                  Sheet.letters(fitting.get(0).index()),
                  Sheet.letters(fitting.get(1).index()),
                  meaning.header()));
    }
    return fitting.stream().findFirst().map(this::take);
  }

  Column take(Column column) {
    used.add(column);
    return column;
  }

  /** Returns the error for a column that the table cannot do without. */
  InputException lacks(Meaning meaning) {
    return error(
        "no column "
            + Words.quote(meaning.header())
            + ". If it has another header, give --column \"HEADER="
            + meaning.header()
            + "\"");
  }

  /** Returns the columns that nobody has taken. */
  List<Column> free() {
    return columns.stream().filter(column -> !used.contains(column)).toList();
  }

  /** Returns a cell, or nothing if it is empty or the table has no such column. */
  Optional<Cell> cell(Row row, Optional<Column> column) {
    return column.flatMap(present -> cell(row, present));
  }

  /** Returns a cell, or nothing if it is empty. */
  Optional<Cell> cell(Row row, Column column) {
    String text = row.text(column.index());
    if (row.isBroken(column.index())
        || (text.startsWith("#") && FAILED_FORMULA.matcher(text).matches())) {
      throw new Cell(this, row, column)
          .error(
              Words.quote(text)
                  + " is a formula without a value. Mend it, calculate the sheet and save it again");
    }
    return verbatim(row, column);
  }

  /** Returns a cell even if it reads like a failed formula, as a known id may. */
  Optional<Cell> verbatim(Row row, Column column) {
    return row.text(column.index()).isEmpty()
        ? Optional.empty()
        : Optional.of(new Cell(this, row, column));
  }

  /** Returns a cell that must not be empty. */
  Cell required(Row row, Column column) {
    return cell(row, column).orElseThrow(() -> new Cell(this, row, column).error("is empty"));
  }

  /** Returns the cells of a column that are not empty. */
  Stream<Cell> cells(Column column) {
    return rows.stream().flatMap(row -> cell(row, column).stream());
  }

  /** Returns the texts of a column that are not empty. */
  Stream<String> texts(Column column) {
    return rows.stream().map(row -> row.text(column.index())).filter(text -> !text.isEmpty());
  }

  /** Returns what shows how the table spells values: the text cells in use, except for names. */
  private Stream<String> valueTexts() {
    List<Meaning> names =
        List.of(
            Meaning.JOB, Meaning.TASK, Meaning.NAME, Meaning.STEP, Meaning.MACHINE, Meaning.AFTER);
    return used.stream()
        .filter(column -> names.stream().noneMatch(column::means))
        .flatMap(
            column ->
                rows.stream()
                    .filter(row -> !row.isNumeric(column.index()))
                    .map(row -> row.text(column.index())));
  }
}
