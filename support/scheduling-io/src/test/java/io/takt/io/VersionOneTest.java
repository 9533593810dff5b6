package io.takt.io;

import static io.takt.io.Samples.VERSION_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.takt.check.Checker;
import io.takt.model.Instance;
import io.takt.model.Objective;
import io.takt.model.Profile;
import io.takt.model.Resource;
import io.takt.model.Schedule;
import io.takt.model.ScheduledTask;
import io.takt.model.Shifts;
import io.takt.model.Timeline;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of version 1 must open whole for ever: add to these fixtures, and never change them. */
class VersionOneTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  @Test
  void opensAnInstanceOfNumbers() {
    Profile crew = Profile.builder().from(0, 3).from(20, 1).repeatEvery(24, 2).build();
    Profile gas = Profile.builder().from(0, 4).from(1, 1.5).build();
    Instance expected =
        Instance.builder()
            .name("Kiln line")
            .objective(Objective.TOTAL_TARDINESS)
            .horizon(200)
            .blocking(true)
            .machines("press")
            .resource("gas", 4.5)
            .resource(Resource.of("crew", crew))
            .job(
                "tiles",
                job ->
                    job.release(1)
                        .due(6.5)
                        .deadline(40)
                        .weight(2)
                        .task("form", 2.5, "press")
                        .task(
                            "fire",
                            task -> task.duration(4).release(4).uses("crew", 2).uses("gas", gas)))
            .job(
                "bricks",
                job ->
                    job.after("tiles").task(task -> task.duration(3).uses("press").pinnedStart(10)))
            .build();
    assertEquals(expected, instance("numbers"));
  }

  @Test
  void opensAnInstanceOfDates() {
    ZonedDateTime repair = ZonedDateTime.of(2027, 4, 1, 10, 0, 0, 0, BERLIN);
    Shifts shifts =
        Shifts.builder()
            .shift(
                Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY),
                LocalTime.of(22, 0),
                LocalTime.of(6, 0))
            .shift(
                Set.of(DayOfWeek.TUESDAY, DayOfWeek.THURSDAY),
                LocalTime.of(8, 0),
                LocalTime.of(16, 30),
                2)
            .holiday(LocalDate.of(2027, 3, 30))
            .stop(repair, repair.plusHours(2))
            .build();
    Instance expected =
        Instance.builder()
            .objective(Objective.MAX_LATENESS)
            .timeline(
                Timeline.of(ZonedDateTime.of(2027, 3, 27, 20, 0, 0, 0, BERLIN), ChronoUnit.MINUTES))
            .horizon(LocalDateTime.of(2027, 5, 1, 0, 0))
            .resource(Resource.machine("oven").withShifts(shifts))
            .job(
                "rye",
                job -> job.release(60).due(8 * 60).deadline(27 * 60).task("bake", 7 * 60, "oven"))
            .build();
    assertEquals(expected, instance("dates"));
  }

  @ParameterizedTest
  @CsvSource({"numbers, 5, '[1, 5, 10]'", "dates, 60, [120]"})
  void opensAResult(String name, BigDecimal objective, String starts) {
    Instance instance = instance(name);
    Schedule schedule = schedule(name);
    assertEquals(starts, schedule.tasks().stream().map(ScheduledTask::start).toList().toString());
    assertEquals(Optional.of(objective), Checker.check(instance, schedule).objective());
  }

  static Instance instance(String name) {
    return InstanceFiles.read(VERSION_1.resolve(name + ".instance.json")).instance();
  }

  static Schedule schedule(String name) {
    return ResultFiles.readSchedule(
        VERSION_1.resolve(name + ".result.json"), instance(name), ReadOptions.defaults());
  }
}
