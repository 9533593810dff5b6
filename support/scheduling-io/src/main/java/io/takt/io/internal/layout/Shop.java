package io.takt.io.internal.layout;

import io.takt.model.Instance;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the instance of a shop whose jobs are J1, J2... and whose machines are M1, M2... */
final class Shop {
  /** A value for each step of each job, both counted from 0. */
  interface Matrix {
    long at(int job, int step);
  }

  private Shop() {}

  static Instance.Builder ofMachineRows(List<Line> times) {
    return flow(times.get(0).count(), times.size(), (job, step) -> times.get(step).value(job));
  }

  static Instance.Builder flow(int jobs, int machines, Matrix times) {
    return job(jobs, machines, times, (job, step) -> step).permutation(true);
  }

  /** Builds a job shop whose routes count machines from 0. */
  static Instance.Builder job(int jobs, int machines, Matrix times, Matrix routes) {
    Instance.Builder instance = Instance.builder();
    List<String> ids =
        IntStream.rangeClosed(1, machines).mapToObj(machine -> "M" + machine).toList();
    ids.forEach(instance::machines);
    for (int job = 0; job < jobs; job++) {
      int row = job;
      instance.job(
          "J" + (job + 1),
          builder -> {
            for (int step = 0; step < machines; step++) {
              builder.task(times.at(row, step), ids.get((int) routes.at(row, step)));
            }
          });
    }
    return instance;
  }
}
