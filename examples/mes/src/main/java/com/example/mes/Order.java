package com.example.mes;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The host's own idea of a production order. It knows nothing of Takt. */
record Order(String number, Instant promised, int priority, List<Operation> routing) {
  record Operation(String name, String workCentre, Duration runTime, int operators) {}
}
