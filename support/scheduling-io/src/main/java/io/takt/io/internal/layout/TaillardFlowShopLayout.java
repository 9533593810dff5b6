package io.takt.io.internal.layout;

import io.takt.io.ReadOptions;
import io.takt.io.internal.text.Remarks;
import io.takt.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Taillard's flow shops: five header numbers and a row for each machine, with or without his lines
 * of text, one instance or several.
 */
final class TaillardFlowShopLayout extends Layout {
  static final String TITLE = "number of jobs";
  static final int HEADER_NUMBERS = 5;
  static final String HEADER = "jobs, machines, seed, upper bound and lower bound";

  TaillardFlowShopLayout() {
    super("taillard-flowshop");
  }

  @Override
  boolean resembles(List<Line> head) {
    Line first = head.get(0);
    return first.startsWith(TITLE)
        || (first.count() == HEADER_NUMBERS
            && startsWithCounts(head, HEADER_NUMBERS, first.value(0)));
  }

  @Override
  List<Supplier<Instance.Builder>> parse(Cursor in, ReadOptions options, Remarks remarks) {
    List<Supplier<Instance.Builder>> instances = new ArrayList<>();
    do {
      in.skipText();
      Line header = in.row(HEADER_NUMBERS, HEADER);
      int jobs = in.count(header.value(0), "the number of jobs");
      int machines = in.count(header.value(1), "the number of machines");
      if (in.peek("the processing times").startsWith("processing times")) {
        in.line("the heading");
      }
      List<Line> times = in.rows(machines, jobs, "the times of a machine");
      instances.add(() -> Shop.ofMachineRows(times));
    } while (!in.atEnd());
    return instances;
  }
}
