package io.takt.io.internal.layout;

import io.takt.io.ReadOptions;
import io.takt.io.internal.text.Remarks;
import io.takt.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** One machine: the number of jobs, then a line for each with time, due date and perhaps weight. */
final class DueDateLayout extends Layout {
  private final boolean weighted;

  private DueDateLayout(String format, boolean weighted) {
    super(format);
    this.weighted = weighted;
  }

  static Layout unweighted() {
    return new DueDateLayout("tardiness", false);
  }

  static Layout weighted() {
    return new DueDateLayout("weighted-tardiness", true);
  }

  @Override
  boolean resembles(List<Line> head) {
    return startsWithCounts(head, 1, weighted ? 3 : 2) && !TaskGraphLayout.startsWithDummy(head);
  }

  @Override
  List<Supplier<Instance.Builder>> parse(Cursor in, ReadOptions options, Remarks remarks) {
    int count = in.count(in.row(1, "the number of jobs").value(0), "the number of jobs");
    List<OneMachine.Order> orders = new ArrayList<>();
    while (orders.size() < count) {
      String fields = weighted ? "time, due date and weight" : "time and due date";
      Line row =
          in.row(weighted ? 3 : 2, fields + " of job " + (orders.size() + 1) + " of " + count);
      long time = in.within(row.value(0), 0, Long.MAX_VALUE, "a time");
      long weight = weighted ? in.within(row.value(2), 0, Long.MAX_VALUE, "a weight") : 1;
      orders.add(new OneMachine.Order(time, row.value(1), weight));
    }
    return List.of(() -> OneMachine.of(orders));
  }
}
