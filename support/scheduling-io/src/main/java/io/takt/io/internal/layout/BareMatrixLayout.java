package io.takt.io.internal.layout;

import io.takt.io.ReadOptions;
import io.takt.io.internal.text.Remarks;
import io.takt.model.Instance;
import java.util.List;
import java.util.function.Supplier;

/**
 * A flow shop as the numbers of jobs and machines, on one line or two, and a matrix of times. Only
 * the length of its rows tells which way the matrix lies, so both readers accept a square one, and
 * the user must choose.
 */
final class BareMatrixLayout extends Layout {
  private final boolean rowPerJob;

  private BareMatrixLayout(String format, boolean rowPerJob) {
    super(format);
    this.rowPerJob = rowPerJob;
  }

  static Layout jobRows() {
    return new BareMatrixLayout("flowshop-job-rows", true);
  }

  static Layout machineRows() {
    return new BareMatrixLayout("flowshop-machine-rows", false);
  }

  @Override
  boolean resembles(List<Line> head) {
    if (startsWithCounts(head, 1, 1)) {
      return startsWithCounts(head, 1, 1, head.get(rowPerJob ? 1 : 0).value(0));
    }
    return startsWithCounts(head, 2)
        && startsWithCounts(head, 2, head.get(0).value(rowPerJob ? 1 : 0));
  }

  @Override
  List<Supplier<Instance.Builder>> parse(Cursor in, ReadOptions options, Remarks remarks) {
    int jobs = in.count("the number of jobs");
    int machines = in.count("the number of machines");
    if (rowPerJob) {
      List<Line> times = in.rows(jobs, machines, "the times of a job");
      return List.of(() -> Shop.flow(jobs, machines, (job, step) -> times.get(job).value(step)));
    }
    List<Line> times = in.rows(machines, jobs, "the times of a machine");
    return List.of(() -> Shop.ofMachineRows(times));
  }
}
