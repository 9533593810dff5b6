package io.takt.io.internal.layout;

import io.takt.io.ReadOptions;
import io.takt.io.internal.text.Remarks;
import io.takt.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Taillard's job shops: a matrix of times and one of machines, one instance or several. */
final class TaillardJobShopLayout extends Layout {
  private static final String TITLE = "nb of jobs";
  private static final int HEADER_NUMBERS = 6;

  TaillardJobShopLayout() {
    super("taillard-jobshop");
  }

  @Override
  boolean resembles(List<Line> head) {
    return head.get(0).startsWith(TITLE);
  }

  @Override
  List<Supplier<Instance.Builder>> parse(Cursor in, ReadOptions options, Remarks remarks) {
    List<Supplier<Instance.Builder>> instances = new ArrayList<>();
    do {
      in.skipText();
      Line header = in.row(HEADER_NUMBERS, "jobs, machines, two seeds and two bounds");
      int jobs = in.count(header.value(0), "the number of jobs");
      int machines = in.count(header.value(1), "the number of machines");
      in.skipText();
      List<Line> times = in.rows(jobs, machines, "the times of a job");
      in.skipText();
      List<Line> routes = new ArrayList<>();
      while (routes.size() < jobs) {
        Line route = in.row(machines, "the machines of job " + (routes.size() + 1));
        for (int step = 0; step < machines; step++) {
          in.within(route.value(step), 1, machines, "a machine's number");
        }
        routes.add(route);
      }
      instances.add(
          () ->
              Shop.job(
                  jobs,
                  machines,
                  (job, step) -> times.get(job).value(step),
                  (job, step) -> routes.get(job).value(step) - 1));
    } while (!in.atEnd());
    return instances;
  }
}
