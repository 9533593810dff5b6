package io.takt.blocking.internal.generate;

import io.takt.model.Instance;
import io.takt.model.Job;
import io.takt.model.Objective;
import java.util.function.Consumer;

/** Writes a loading track as an instance, wagon by wagon. Stations are counted from 0. */
final class Wagons {
  private final Instance.Builder instance;
  private final int stations;
  private int count;

  Wagons(String name, int stations, Objective objective) {
    this.stations = stations;
    instance = Instance.builder().name(name).objective(objective).blocking(true);
    for (int station = 0; station < stations; station++) {
      instance.machines(stationId(station));
    }
  }

  /** Adds a wagon that loads at one station and passes the others. */
  void add(int loadsAt, long time, Consumer<Job.Builder> dates) {
    count++;
    instance.job(
        "W" + count,
        job -> {
          for (int station = 0; station < stations; station++) {
            job.task(station == loadsAt ? time : 0, stationId(station));
          }
          dates.accept(job);
        });
  }

  Instance build() {
    return instance.build();
  }

  private static String stationId(int station) {
    return "station " + (station + 1);
  }
}
