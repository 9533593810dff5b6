package io.takt.io.internal.table;

import io.takt.io.InputException;
import io.takt.io.internal.sheet.Row;
import io.takt.io.internal.text.BadValue;
import io.takt.io.internal.text.Remarks;
import io.takt.io.internal.text.Words;
import io.takt.io.internal.text.WrittenDate.Edge;
import io.takt.model.Job;
import io.takt.model.Profile;
import io.takt.model.Task;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Describes the tasks of an order list's jobs. */
final class TaskReader {
  /** Parts the amount of a demand's step from its beginning, as in "4 from 0; 1.5 from 2". */
  static final String FROM = " from ";

  private static final String ONLY_MACHINE = "machine";

  private final JobColumns columns;
  private final Table table;
  private final ResourceCatalog resources;
  private final TableTimes times;
  private final Remarks remarks;
  private final Map<Column, String> resourceIds = new LinkedHashMap<>();
  private final boolean oneMachine;

  TaskReader(JobColumns columns, ResourceCatalog resources, TableTimes times, Remarks remarks) {
    this.columns = columns;
    this.table = columns.table();
    this.resources = resources;
    this.times = times;
    this.remarks = remarks;
    for (Column column : columns.resourceColumns()) {
      String id = resources.ofHeader(new Cell(table, table.header(), column));
      if (!columns.isWide() && resourceIds.containsValue(id)) {
        throw table.error("two columns give the demand for " + Words.quote(id) + ". Remove one");
      }
      resourceIds.put(column, id);
    }
    oneMachine =
        resourceIds.isEmpty()
            && columns.get(Meaning.MACHINE).or(() -> columns.get(Meaning.AFTER)).isEmpty();
    if (oneMachine) {
      remarks.warn(
          table.sheet().place() + ": no column \"machine\", so all tasks share one machine");
    }
  }

  /** Adds a task for each machine's column that holds a duration. */
  void addWide(Row row, Job.Builder job) {
    Map<String, Integer> visits = new HashMap<>();
    resourceIds.forEach(
        (column, machine) ->
            filled(table.cell(row, column))
                .ifPresent(
                    cell -> {
                      Optional<Cell> pin =
                          visits.isEmpty() ? value(row, Meaning.START) : Optional.empty();
                      int visit = visits.merge(machine, 1, Integer::sum);
                      String id = visit == 1 ? machine : machine + " " + visit;
                      job.task(
                          id,
                          task -> {
                            cell.read(unused -> task.duration(times.length(cell)).uses(machine));
                            setTime(pin, task::pinnedStart);
                          });
                    }));
  }

  /** Adds a task for each row. */
  void addLong(List<Row> rows, Job.Builder job) {
    Optional<BigDecimal> jobRelease = value(rows.get(0), Meaning.RELEASE).map(this::beginning);
    Map<String, Row> named = new HashMap<>();
    for (Row row : rows) {
      String id =
          columns.cell(row, Meaning.TASK).map(Cell::text).orElse(String.valueOf(named.size() + 1));
      Row twin = named.put(id, row);
      if (twin != null) {
        throw new InputException(
            table.sheet().place(row),
            "the job already has a task "
                + Words.quote(id)
                + ", in "
                + table.sheet().place(twin)
                + ". Rename or remove one");
      }
      job.task(id, task -> describe(row, jobRelease, task));
    }
  }

  private void describe(Row row, Optional<BigDecimal> jobRelease, Task.Builder task) {
    Cell duration = table.required(row, columns.get(Meaning.DURATION).orElseThrow());
    duration.read(unused -> task.duration(times.length(duration)));
    setTime(value(row, Meaning.START), task::pinnedStart);

    Optional<Cell> laterRelease =
        value(row, Meaning.RELEASE)
            .filter(
                cell -> jobRelease.filter(time -> time.compareTo(beginning(cell)) == 0).isEmpty());
    laterRelease.ifPresent(
        cell ->
            remarks.warn(
                "task release",
                cell.place()
                    + ": differs from the job's first row, so holds back this task alone"));
    setTime(
        Stream.concat(laterRelease.stream(), value(row, Meaning.TASK_RELEASE).stream())
            .max(Comparator.comparing(this::beginning)),
        task::release);

    Optional<Cell> machine = value(row, Meaning.MACHINE);
    machine.map(resources::ofCell).ifPresent(ids -> ids.forEach(task::uses));
    if (oneMachine) {
      task.uses(resources.machine(ONLY_MACHINE));
    }
    boolean usesAny = machine.isPresent();
    for (Map.Entry<Column, String> resource : resourceIds.entrySet()) {
      Optional<Cell> cell = filled(table.cell(row, resource.getKey()));
      Optional<Profile> demand =
          cell.map(this::demand).filter(amount -> !amount.equals(Profile.constant(0)));
      demand.ifPresent(amount -> task.uses(resource.getValue(), amount));
      usesAny |= demand.isPresent();
    }
    if (!usesAny
        && columns.get(Meaning.MACHINE).isPresent()
        && columns.cell(row, Meaning.MACHINE).isEmpty()) {
      remarks.warn(
          "no machine",
          table.sheet().place(row)
              + ": names no machine, so the task only takes time. Write - if that is meant");
    }
  }

  private Profile demand(Cell cell) {
    return cell.read(
        text -> {
          if (!text.contains(FROM)) {
            return Profile.constant(cell.number());
          }
          Profile.Builder steps = Profile.builder();
          for (String step : cell.entries()) {
            int from = step.indexOf(FROM);
            if (from < 0) {
              throw new BadValue("write the steps of a demand as in \"4 from 0; 1.5 from 2\"");
            }
            steps.from(
                times.length(cell, step.substring(from + FROM.length())),
                table.numbers().parse(step.substring(0, from)));
          }
          return steps.build();
        });
  }

  private void setTime(Optional<Cell> cell, Function<BigDecimal, Task.Builder> setter) {
    cell.ifPresent(present -> present.read(unused -> setter.apply(beginning(present))));
  }

  private BigDecimal beginning(Cell cell) {
    return times.time(cell, Edge.START_OF_DAY);
  }

  private Optional<Cell> value(Row row, Meaning meaning) {
    return filled(columns.cell(row, meaning));
  }

  private static Optional<Cell> filled(Optional<Cell> cell) {
    return cell.filter(present -> !present.isDash());
  }
}
