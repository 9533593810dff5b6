package io.takt.io.internal.layout;

import io.takt.model.Instance;
import io.takt.model.Objective;
import java.util.List;

/** Builds the instance of one machine under total tardiness. */
final class OneMachine {
  private static final String MACHINE = "M1";

  record Order(long time, long due, long weight) {}

  private OneMachine() {}

  static Instance.Builder of(List<Order> orders) {
    Instance.Builder instance =
        Instance.builder().objective(Objective.TOTAL_TARDINESS).machines(MACHINE);
    int number = 0;
    for (Order order : orders) {
      number++;
      instance.job(
          "J" + number,
          job -> job.due(order.due()).weight(order.weight()).task(order.time(), MACHINE));
    }
    return instance;
  }
}
