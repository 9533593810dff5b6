package io.takt.io.internal.layout;

import io.takt.io.ReadOptions;
import io.takt.io.internal.text.Remarks;
import io.takt.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A Taillard flow shop whose header stands below its matrix. */
final class MatrixFirstLayout extends Layout {
  MatrixFirstLayout() {
    super("flowshop-matrix-first");
  }

  @Override
  boolean resembles(List<Line> head) {
    return head.get(0).count() > 0 && mentions(head, TaillardFlowShopLayout.TITLE);
  }

  @Override
  List<Supplier<Instance.Builder>> parse(Cursor in, ReadOptions options, Remarks remarks) {
    int jobs = in.peek("the times").count();
    List<Line> times = new ArrayList<>();
    do {
      times.addAll(in.rows(1, jobs, "the times of a machine"));
    } while (!in.peek("the header").startsWith(TaillardFlowShopLayout.TITLE));
    in.skipText();
    Line header = in.row(TaillardFlowShopLayout.HEADER_NUMBERS, TaillardFlowShopLayout.HEADER);
    in.within(header.value(0), jobs, jobs, "by the matrix above, the number of jobs");
    in.within(
        header.value(1), times.size(), times.size(), "by the matrix above, the number of machines");
    in.skipText();
    return List.of(() -> Shop.ofMachineRows(times));
  }
}
