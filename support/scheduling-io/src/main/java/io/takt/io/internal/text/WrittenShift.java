package io.takt.io.internal.text;

import io.takt.model.Shifts;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A weekly shift as a file gives it.
 *
 * @param capacity null if the resource's own capacity holds
 */
public record WrittenShift(
    Set<DayOfWeek> days, LocalTime from, LocalTime to, @Nullable BigDecimal capacity) {
  /** Adds the shift to a calendar. */
  public void addTo(Shifts.Builder shifts) {
    if (capacity == null) {
      shifts.shift(days, from, to);
    } else {
      shifts.shift(days, from, to, capacity);
    }
  }
}
