package com.example.mes;

import io.takt.model.Instance;
import io.takt.model.Job;
import io.takt.model.Objective;
import io.takt.model.Resource;
import io.takt.model.Shifts;
import io.takt.model.Timeline;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;

/** The host's master data, and the one place where its objects become an instance. */
record Plant(ZonedDateTime weekStart, List<String> workCentres) {
  private static final String OPERATORS = "operators";

  Instance instanceOf(List<Order> orders) {
    EnumSet<DayOfWeek> weekdays = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    Shifts crews =
        Shifts.builder()
            .shift(weekdays, LocalTime.of(6, 0), LocalTime.of(14, 0), 3)
            .shift(weekdays, LocalTime.of(14, 0), LocalTime.of(22, 0), 2)
            .build();
    Instance.Builder instance =
        Instance.builder()
            .objective(Objective.TOTAL_TARDINESS)
            .timeline(Timeline.of(weekStart, ChronoUnit.MINUTES))
            .resource(Resource.of(OPERATORS, 3).withShifts(crews));
    workCentres.forEach(instance::machines);
    orders.forEach(order -> instance.job(order.number(), job -> describe(order, job)));
    return instance.build();
  }

  private static void describe(Order order, Job.Builder job) {
    job.due(order.promised()).weight(order.priority());
    for (Order.Operation operation : order.routing()) {
      job.task(
          operation.name(),
          task ->
              task.duration(operation.runTime())
                  .uses(operation.workCentre())
                  .uses(OPERATORS, operation.operators()));
    }
  }
}
