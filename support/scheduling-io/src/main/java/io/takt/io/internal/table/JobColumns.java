package io.takt.io.internal.table;

import io.takt.io.internal.sheet.Row;
import io.takt.io.internal.text.Remarks;
import io.takt.io.internal.text.Span;
import io.takt.io.internal.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns of an order list. The long form has a row for each task and a column of durations;
 * the wide form has a row for each job and a column for each machine.
 */
final class JobColumns {
  private static final List<Meaning> OF_JOBS =
      List.of(
          Meaning.RELEASE,
          Meaning.DUE,
          Meaning.DEADLINE,
          Meaning.WEIGHT,
          Meaning.AFTER,
          Meaning.START);
  private static final List<Meaning> OF_TASKS =
      List.of(Meaning.TASK, Meaning.STEP, Meaning.MACHINE, Meaning.DURATION, Meaning.TASK_RELEASE);

  private final Table table;
  private final Column job;
  private final Map<Meaning, Column> byMeaning = new EnumMap<>(Meaning.class);
  private final List<Column> resourceColumns = new ArrayList<>();

  JobColumns(Table table, Names declaredResources, Remarks remarks) {
    this.table = table;
    job = takeJob(table);
    Stream.concat(OF_JOBS.stream(), OF_TASKS.stream())
        .forEach(
            meaning -> table.take(meaning).ifPresent(column -> byMeaning.put(meaning, column)));
    Optional<Column> step = get(Meaning.STEP);
    if (get(Meaning.TASK).isEmpty()
        && step.isPresent()
        && !table.texts(step.get()).allMatch(NumberNotation::isNumber)) {
      byMeaning.put(Meaning.TASK, byMeaning.remove(Meaning.STEP));
    }
    for (Column column : table.free()) {
      if (isWide()
          && column.means(Meaning.DAYS)
          && column.unit().isPresent()
          && holdsDurations(column)) {
        byMeaning.put(Meaning.DURATION, table.take(column));
      }
    }
    for (Column column : table.free()) {
      boolean declared =
          column.capacity().isPresent() || declaredResources.find(column.name()).isPresent();
      if (column.rank() != Column.GIVEN && (declared || (isWide() && holdsDurations(column)))) {
        resourceColumns.add(table.take(column));
      }
    }
    if (isWide()
        && (resourceColumns.isEmpty() || OF_TASKS.stream().anyMatch(byMeaning::containsKey))) {
      throw table.lacks(Meaning.DURATION);
    }
    explain(remarks);
  }

  /** Takes the column that names the jobs. In a project, each task is a job. */
  static Column takeJob(Table table) {
    return table
        .take(Meaning.JOB)
        .or(() -> table.take(Meaning.NAME))
        .or(() -> table.take(Meaning.TASK))
        .orElseThrow(() -> table.lacks(Meaning.JOB));
  }

  private boolean holdsDurations(Column column) {
    return !column.header().isEmpty()
        && Stream.of(Meaning.IGNORE, Meaning.NAME, Meaning.JOB, Meaning.END)
            .noneMatch(column::means)
        && OF_JOBS.stream().noneMatch(column::means)
        && table.texts(column).anyMatch(text -> NumberNotation.isNumber(text) || Span.isSpan(text));
  }

  private void explain(Remarks remarks) {
    if (!job.means(Meaning.JOB)) {
      remarks.note("column " + Words.quote(job.header()) + " names the jobs");
    }
    if (isWide()) {
      String route =
          resourceColumns.stream()
              .map(column -> Words.quote(column.name()))
              .collect(Collectors.joining(", "));
      remarks.note("a row for each job, which passes the machines " + route + " in that order");
    }
    get(Meaning.WEIGHT)
        .filter(
            column ->
                column.rank() != Column.GIVEN
                    && Words.key(column.name()).matches("(?:prio|прио).*"))
        .ifPresent(
            column ->
                remarks.warn(
                    "%s: column %s is read as a weight, so a larger number counts more. If not, give --column \"%s=ignore\""
                        .formatted(
                            table.sheet().place(), Words.quote(column.header()), column.header())));
  }

  Table table() {
    return table;
  }

  boolean isWide() {
    return !byMeaning.containsKey(Meaning.DURATION);
  }

  Column job() {
    return job;
  }

  Optional<Column> get(Meaning meaning) {
    return Optional.ofNullable(byMeaning.get(meaning));
  }

  Optional<Cell> cell(Row row, Meaning meaning) {
    return table.cell(row, get(meaning));
  }

  /** Returns the columns named after resources: of demands if long, of durations if wide. */
  List<Column> resourceColumns() {
    return resourceColumns;
  }

  /** Returns the columns of durations. */
  Stream<Column> lengths() {
    return isWide() ? resourceColumns.stream() : get(Meaning.DURATION).stream();
  }

  /** Returns the columns of times at which work may or must begin. */
  Stream<Column> beginnings() {
    return present(Meaning.RELEASE, Meaning.TASK_RELEASE, Meaning.START);
  }

  /** Returns the columns of points in time. */
  Stream<Column> points() {
    return Stream.concat(beginnings(), present(Meaning.DUE, Meaning.DEADLINE));
  }

  private Stream<Column> present(Meaning... meanings) {
    return Stream.of(meanings).flatMap(meaning -> get(meaning).stream());
  }
}
