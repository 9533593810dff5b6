package io.takt.blocking;

import io.takt.model.Schedule;
import java.util.List;

/** An order of the wagons of a {@link LoadingTrack}, with each as early as it can be. */
public final class TrackPlan {
  private final List<String> order;
  private final Departures departures;
  private final Schedule schedule;

  TrackPlan(List<String> order, Departures departures, Schedule schedule) {
    this.order = order;
    this.departures = departures;
    this.schedule = schedule;
  }

  /** Returns the wagons' ids in the order in which they enter the track. */
  public List<String> order() {
    return order;
  }

  /** Returns when each station's wagons are gone. */
  public Departures departures() {
    return departures;
  }

  /** Returns when each wagon enters and leaves each station. */
  public Schedule schedule() {
    return schedule;
  }

  @Override
  public String toString() {
    return order + " gone by " + departures;
  }
}
