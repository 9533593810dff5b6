package io.takt.io.internal.table;

import io.takt.io.ReadOptions;
import io.takt.io.internal.sheet.Row;
import io.takt.io.internal.text.Words;
import io.takt.io.internal.text.WrittenDate.Edge;
import io.takt.model.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Describes one job of an order list from its rows. */
final class JobReader {
  private static final List<Pattern> LIST_SEPARATORS =
      List.of(
          Pattern.compile("[;\\r\\n]"),
          Pattern.compile("[;,|\\r\\n]"),
          Pattern.compile("[;,|\\s]"));

  private record Value(Cell cell, BigDecimal number) {}

  private final JobColumns columns;
  private final Names jobs;
  private final TaskReader tasks;
  private final TableTimes times;
  private final Optional<ReadOptions.Conflict> onConflict;

  JobReader(
      JobColumns columns, Names jobs, TaskReader tasks, TableTimes times, ReadOptions options) {
    this.columns = columns;
    this.jobs = jobs;
    this.tasks = tasks;
    this.times = times;
    this.onConflict = options.onConflict();
  }

  void describe(List<Row> rows, Job.Builder job) {
    set(rows, Meaning.DUE, cell -> times.time(cell, Edge.END_OF_DAY), job::due);
    set(rows, Meaning.DEADLINE, cell -> times.time(cell, Edge.END_OF_DAY), job::deadline);
    set(rows, Meaning.WEIGHT, Cell::number, job::weight);
    set(
        rows.subList(0, 1),
        Meaning.RELEASE,
        cell -> times.time(cell, Edge.START_OF_DAY),
        job::release);
    cells(rows, Meaning.AFTER).forEach(cell -> predecessors(cell).forEach(job::after));
    if (columns.isWide()) {
      tasks.addWide(rows.get(0), job);
    } else {
      tasks.addLong(rows, job);
    }
  }

  /** Sets a value of the job, which any of its rows may give. */
  private void set(
      List<Row> rows,
      Meaning meaning,
      Function<Cell, BigDecimal> read,
      Function<BigDecimal, Job.Builder> setter) {
    cells(rows, meaning)
        .sorted(Comparator.comparingLong(cell -> cell.row().number()))
        .map(cell -> new Value(cell, read.apply(cell)))
        .reduce(this::settle)
        .ifPresent(value -> value.cell().read(unused -> setter.apply(value.number())));
  }

  private Value settle(Value upper, Value lower) {
    int order = upper.number().compareTo(lower.number());
    if (order == 0) {
      return upper;
    }
    ReadOptions.Conflict rule =
        onConflict.orElseThrow(
            () ->
                lower
                    .cell()
                    .error(
                        "this job has %s here, but %s in %s. Make them equal, or choose with --on-conflict first, last, min or max"
                            .formatted(
                                Words.quote(lower.cell().text()),
                                Words.quote(upper.cell().text()),
                                columns.table().sheet().place(upper.cell().row()))));
    return switch (rule) {
      case FIRST -> upper;
      case LAST -> lower;
      case MIN -> order < 0 ? upper : lower;
      case MAX -> order > 0 ? upper : lower;
    };
  }

  /** Splits a list as little as it takes to make every entry a job, since ids may hold commas. */
  private List<String> predecessors(Cell cell) {
    Optional<String> whole = jobs.find(cell.text());
    if (whole.isPresent() || cell.isDash()) {
      return whole.stream().toList();
    }
    List<String> unknown = new ArrayList<>();
    for (Pattern separator : LIST_SEPARATORS) {
      List<String> entries =
          separator
              .splitAsStream(cell.text())
              .map(Words::trim)
              .filter(entry -> !entry.isEmpty())
              .toList();
      Optional<String> missing =
          entries.stream().filter(entry -> jobs.find(entry).isEmpty()).findFirst();
      if (missing.isEmpty()) {
        return entries.stream().flatMap(entry -> jobs.find(entry).stream()).toList();
      }
      unknown.add(missing.get());
    }
    String shown = unknown.get(1);
    throw cell.error("no job " + Words.quote(shown) + Words.didYouMean(shown, jobs.all()));
  }

  private Stream<Cell> cells(List<Row> rows, Meaning meaning) {
    return rows.stream()
        .flatMap(row -> columns.cell(row, meaning).stream())
        .filter(cell -> meaning == Meaning.AFTER || !cell.isDash());
  }
}
