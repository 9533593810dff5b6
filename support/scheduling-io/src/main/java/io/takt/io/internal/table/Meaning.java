package io.takt.io.internal.table;

import io.takt.io.internal.text.Words;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a column can hold, with the headers that say so, the most telling first. */
enum Meaning {
  JOB(
      "job, job id, job no, job number, job name, order, order id, order no, order nr, order number,"
          + " work order, work order no, production order, wo, auftrag, auftragsnummer, заказ,"
          + " номер заказа, работа"),
  TASK(
      "task, task id, task name, task no, operation, operation name, operation id, operation no, op,"
          + " op no, activity, activity id, vorgang, arbeitsgang, операция, задача"),
  /** Names the jobs if no column is a {@link #JOB}, and the resources if none is a machine. */
  NAME("id, name, batch, lot, part, part no, part number, product, item, no, nr, изделие, деталь"),
  STEP("step, step no, sequence, seq, position, шаг"),
  MACHINE(
      "machine, machine id, machine name, resource, resource id, resource name, work center,"
          + " work centre, workstation, station, equipment, uses, maschine, arbeitsplatz, ressource,"
          + " станок, машина, оборудование, ресурс"),
  DURATION(
      "duration, processing time, proc time, process time, run time, processing, time, dur, dauer,"
          + " bearbeitungszeit, длительность, продолжительность, время"),
  RELEASE(
      "release, release date, release time, released, earliest start, earliest, ready, ready date,"
          + " ready time, available, available from, not before, arrival, freigabe, поступление"),
  TASK_RELEASE("task release"),
  DUE(
      "due, due date, due time, due by, due on, due at, date due, delivery date, delivery, promised,"
          + " promised date, termin, liefertermin, fällig, срок, срок сдачи"),
  DEADLINE("deadline, hard deadline, latest end, latest finish, frist, крайний срок, дедлайн"),
  WEIGHT("weight, importance, penalty, gewicht, вес, priority, prio, priorität, приоритет"),
  AFTER(
      "after, predecessors, predecessor, preds, depends on, dependencies, follows, vorgänger, после,"
          + " предшественники"),
  START("start, start time, start date, fixed start, pinned start, pinned, begin, beginn, начало"),
  END("end, end time, end date, finish, ende, конец, окончание"),
  LEAVE("leave"),
  CAPACITY("capacity, amount, supply, units, count, kapazität, мощность, ёмкость, емкость"),
  FROM("from, shift start, von, с"),
  TO("to, until, shift end, bis, до"),
  DAYS("days, day, weekdays, weekday, tage, дни"),
  SHIFTS("shifts, shift, working hours, calendar, schichten, смены, смена"),
  HOLIDAYS("holidays, holiday, feiertage, праздники"),
  STOPS("stops, stop, downtime, maintenance, простои"),
  REPEAT("repeat, repeat every, period"),
  SETTING("setting, settings, parameter"),
  VALUE("value"),
  /** What order lists often hold beside times, and which is therefore never a machine's column. */
  IGNORE(
      "ignore, quantity, qty, pieces, pcs, customer, customer no, customer id, client, note, notes,"
          + " comment, comments, remark, remarks, description, status, price, cost, total, sum, row,"
          + " index, menge, kunde, summe, количество, кол-во, клиент, заказчик, примечание, итого");

  /** A header's meaning, and its position among the headers of that meaning. */
  record Match(Meaning meaning, int rank) {}

  private static final Map<String, Match> BY_HEADER = index();

  private final String synonyms;

  Meaning(String synonyms) {
    this.synonyms = synonyms;
  }

  private static Map<String, Match> index() {
    Map<String, Match> index = new HashMap<>();
    for (Meaning meaning : values()) {
      String[] headers = meaning.synonyms.split(",", -1);
      for (int rank = 0; rank < headers.length; rank++) {
        index.put(Words.key(headers[rank]), new Match(meaning, rank));
      }
    }
    return Map.copyOf(index);
  }

  static Optional<Match> of(String header) {
    return Optional.ofNullable(BY_HEADER.get(Words.key(header)));
  }

  static List<String> headers() {
    return Stream.of(values()).map(Meaning::header).toList();
  }

  boolean isTime() {
    return EnumSet.of(DURATION, RELEASE, TASK_RELEASE, DUE, DEADLINE, START, END, FROM)
        .contains(this);
  }

  /** Returns the plainest header for this meaning. */
  String header() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
