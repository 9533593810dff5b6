package io.takt.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Instances on one line each, small enough to solve by eye. */
final class Instances {
  /** Two jobs of lengths 2 and 3 on one saw: the makespan is 5. */
  static final String TWO_JOBS = onOneSaw(job("A", 2, ""), job("B", 3, ""));

  /** A job of length 2 that must end by 1. */
  static final String TOO_LATE = onOneSaw(job("A", 2, "\"deadline\": 1, "));

  private Instances() {}

  static String onOneSaw(String... jobs) {
    return "{\"resources\": [{\"id\": \"saw\"}], \"jobs\": [" + String.join(", ", jobs) + "]}";
  }

  static String job(String id, int duration, String fields) {
    return "{\"id\": \"%s\", %s\"tasks\": [{\"duration\": %d, \"uses\": \"saw\"}]}"
        .formatted(id, fields, duration);
  }

  /** Writes a plan of {@link #TWO_JOBS}. */
  static Path plan(Path folder, int startOfA, int startOfB) throws IOException {
    return Files.writeString(
        folder.resolve("old.csv"),
        "job,task,start\nA,1,%d\nB,1,%d\n".formatted(startOfA, startOfB));
  }
}
