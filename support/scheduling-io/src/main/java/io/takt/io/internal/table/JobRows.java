package io.takt.io.internal.table;

import io.takt.io.internal.sheet.Row;
import io.takt.io.internal.text.Remarks;
import io.takt.io.internal.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Sorts the rows of an order list into jobs, and each job's rows into the order of its tasks. */
final class JobRows {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "итого", "всего");

  private final JobColumns columns;
  private final Table table;
  private final Remarks remarks;
  private final Names ids = new Names();
  private final Map<String, List<Row>> rowsById = new LinkedHashMap<>();

  JobRows(JobColumns columns, Remarks remarks) {
    this.columns = columns;
    this.table = columns.table();
    this.remarks = remarks;
    String previous = "";
    for (Row row : table.rows()) {
      if (isTotal(row)) {
        remarks.warn(table.sheet().place(row) + ": looks like a row of totals, so is not read");
        continue;
      }
      previous = idOf(row, previous);
      List<Row> rows = rowsById.computeIfAbsent(previous, unused -> new ArrayList<>(1));
      if (columns.isWide() && !rows.isEmpty()) {
        throw table
            .required(row, columns.job())
            .error(
                "the job is also in %s. A table without a column \"duration\" has one row for each job"
                    .formatted(table.sheet().place(rows.get(0))));
      }
      rows.add(row);
    }
    rowsById.replaceAll((id, rows) -> rows.size() == 1 ? rows : inTaskOrder(rows));
  }

  Names ids() {
    return ids;
  }

  Map<String, List<Row>> byId() {
    return rowsById;
  }

  private boolean isTotal(Row row) {
    return row.number() == table.rows().get(table.rows().size() - 1).number()
        && Stream.of(0, columns.job().index())
            .anyMatch(column -> TOTALS.contains(Words.key(row.text(column))))
        && columns
            .get(Meaning.MACHINE)
            .filter(machine -> machine.index() > 0 && !row.text(machine.index()).isEmpty())
            .isEmpty();
  }

  private String idOf(Row row, String previous) {
    Optional<Cell> cell = table.cell(row, columns.job());
    if (cell.isEmpty()
        && !previous.isEmpty()
        && columns
            .cell(row, Meaning.MACHINE)
            .or(() -> columns.cell(row, Meaning.TASK))
            .isPresent()) {
      remarks.warn(
          "no job",
          table.sheet().place(row)
              + ": names no job, so continues "
              + Words.quote(previous)
              + " above it");
      return previous;
    }
    Cell named = cell.orElseGet(() -> table.required(row, columns.job()));
    String text = named.text();
    String id = ids.find(text).orElse(text);
    if (!id.equals(text)) {
      remarks.warn(
          "job spelling",
          named.place() + ": " + Words.quote(text) + " is taken to be " + Words.quote(id));
    }
    ids.add(id);
    return id;
  }

  /**
   * Orders by the step column, or by task names that are all numbers, or else as the rows stand.
   */
  private List<Row> inTaskOrder(List<Row> rows) {
    Optional<Column> step = columns.get(Meaning.STEP);
    Optional<Column> order =
        step.filter(column -> rows.stream().anyMatch(row -> !row.text(column.index()).isEmpty()))
            .or(
                () ->
                    columns
                        .get(Meaning.TASK)
                        .filter(
                            task ->
                                rows.stream()
                                    .allMatch(
                                        row ->
                                            NumberNotation.isPlainInteger(
                                                row.text(task.index())))));
    if (order.isEmpty()) {
      return rows;
    }
    Map<BigDecimal, Row> sorted = new TreeMap<>();
    for (Row row : rows) {
      Cell cell = table.required(row, order.get());
      Row other = sorted.put(cell.number(), row);
      if (other != null) {
        throw cell.error(
            "the job already has "
                + cell.text()
                + " in "
                + table.sheet().place(other)
                + ". Give each task its own number");
      }
    }
    List<Row> ordered = List.copyOf(sorted.values());
    if (!order.equals(step) && !ordered.equals(rows)) {
      remarks.note("tasks run in the order of their numbers, not of their rows");
    }
    return ordered;
  }
}
