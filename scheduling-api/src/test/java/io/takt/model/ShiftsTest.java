package io.takt.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.check.Checker;
import io.takt.solve.Result;
import io.takt.solve.Scheduler;
import io.takt.solve.Status;
import io.takt.spi.Problem;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;

/** In 2027 Berlin's clocks go forward in the night to 28 March, and back in that to 31 October. */
class ShiftsTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final Timeline MARCH =
      Timeline.of(ZonedDateTime.of(2027, 3, 1, 0, 0, 0, 0, BERLIN), ChronoUnit.MINUTES);

  private static Shifts.Builder nights() {
    return Shifts.builder()
        .shift(EnumSet.allOf(DayOfWeek.class), LocalTime.of(22, 0), LocalTime.of(6, 0));
  }

  private static Instance kiln(Shifts shifts, int hours) {
    return Instance.builder()
        .timeline(MARCH)
        .resource(Resource.machine("kiln").withShifts(shifts))
        .job("A", job -> job.task("fire", Duration.ofHours(hours), "kiln"))
        .build();
  }

  private static boolean fits(Shifts shifts, int hours, String start) {
    Instance plant = kiln(shifts, hours);
    Schedule plan = Schedule.builder(plant).add("A", "fire", LocalDateTime.parse(start)).build();
    return Checker.check(plant, plan).isValid();
  }

  @Test
  void theNightsOfTheClockChangesHaveSevenAndNineHours() {
    Shifts nights = nights().build();
    assertTrue(fits(nights, 8, "2027-03-26T22:00"));
    assertFalse(fits(nights, 8, "2027-03-27T22:00"));
    assertTrue(fits(nights, 7, "2027-03-27T22:00"));
    assertTrue(fits(nights, 8, "2027-03-28T22:00"));
    assertTrue(fits(nights, 9, "2027-10-30T22:00"));
    assertFalse(fits(nights, 9, "2027-10-31T22:00"));
    assertTrue(fits(nights, 8, "2071-07-01T22:00"));
  }

  @Test
  void everyHourOfTwoYearsIsOpenAsTheWallClockSays() {
    Problem problem = kiln(nights().build(), 1).problem();
    for (long tick = 0; problem.toTime(tick).intValue() < 2 * 366 * 24 * 60; tick++) {
      int hour = MARCH.dateOf(problem.toTime(tick)).getHour();
      assertEquals(hour >= 22 || hour < 6 ? 1 : 0, problem.supply(0).amountAt(tick));
    }
  }

  @Test
  void aHolidayDropsTheShiftThatBeginsOnItAndAStopCutsOne() {
    Shifts shifts =
        nights()
            .holiday(LocalDate.of(2027, 3, 3))
            .stop(LocalDateTime.parse("2027-03-05T01:00"), LocalDateTime.parse("2027-03-05T01:10"))
            .build();
    assertTrue(fits(shifts, 8, "2027-03-02T22:00"));
    assertFalse(fits(shifts, 1, "2027-03-04T02:00"));
    assertFalse(fits(shifts, 8, "2027-03-04T22:00"));
    assertTrue(fits(shifts, 4, "2027-03-05T01:10"));
  }

  @Test
  void withoutAPatternOnlyHolidaysAndStopsClose() {
    Shifts shifts = Shifts.builder().holiday(LocalDate.of(2027, 3, 3)).build();
    assertTrue(fits(shifts, 48, "2027-03-01T00:00"));
    assertFalse(fits(shifts, 49, "2027-03-01T00:00"));
    assertTrue(fits(shifts, 9_000, "2027-03-04T00:00"));
  }

  @Test
  void aTaskLongerThanAnyShiftIsToldSo() {
    Result result = Scheduler.builder().solvers().build().solve(kiln(nights().build(), 10));
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(
        "Job \"A\" needs 1 of \"kiln\" for 600 minutes without a break, which is longer than any"
            + " shift from 2027-03-01 00:00 on: the longest is 540 minutes.",
        result.reason().orElseThrow());
  }

  @Test
  void aCalendarIsNeverCutOff() {
    Result result = Scheduler.builder().solvers().build().solve(kiln(nights().build(), 9));
    assertEquals(Status.UNKNOWN, result.status());
    assertEquals(
        MARCH.timeOf(LocalDateTime.parse("2027-10-31T06:00")), result.lowerBound().orElseThrow());
  }

  @Test
  void aLocalTimeThatIsSkippedOrRepeatedIsRefused() {
    for (String local : new String[] {"2027-03-28T02:30", "2027-10-31T02:30"}) {
      assertThrows(InvalidInstanceException.class, () -> MARCH.timeOf(LocalDateTime.parse(local)));
    }
  }

  @Test
  void aScheduleIsMatchedByDateToAnInstanceInAnotherUnit() {
    Instance inMinutes = kiln(nights().build(), 2);
    Schedule plan = Schedule.builder(inMinutes).add("A", "fire", 23 * 60).build();
    Instance inHours =
        Instance.builder()
            .timeline(Timeline.of(MARCH.start().plusHours(20), ChronoUnit.HOURS))
            .job("A", job -> job.task("fire", task -> task.duration(2)))
            .build();
    assertEquals(BigDecimal.valueOf(5), Checker.check(inHours, plan).objective().orElseThrow());
    assertEquals(
        ZonedDateTime.of(2027, 3, 2, 1, 0, 0, 0, BERLIN),
        plan.task("A", "fire").orElseThrow().endDate().orElseThrow());
  }
}
