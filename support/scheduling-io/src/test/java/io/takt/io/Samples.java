package io.takt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.model.Instance;
import io.takt.model.Schedule;
import io.takt.solve.Result;
import io.takt.solve.Scheduler;
import io.takt.solve.SolveOptions;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.function.Executable;

/** Reads files that tests spell out, and makes results from schedules. */
final class Samples {
  static final Path VERSION_1 = Path.of("src/test/resources/version-1");

  private Samples() {}

  static ReadOptions.Builder options() {
    return ReadOptions.builder();
  }

  static LoadedInstance load(String name, byte[] bytes, ReadOptions.Builder options) {
    return InstanceFiles.read(new ByteArrayInputStream(bytes), name, options.build());
  }

  static LoadedInstance load(String name, String text, ReadOptions.Builder options) {
    return load(name, text.getBytes(UTF_8), options);
  }

  static LoadedInstance load(String name, String text) {
    return load(name, text, options());
  }

  /** Reads JSON that is written with apostrophes for quotation marks. */
  static Instance json(String text) {
    return load("plant.json", text.replace('\'', '"')).instance();
  }

  static Instance csv(String text) {
    return csv(text, options());
  }

  static Instance csv(String text, ReadOptions.Builder options) {
    return load("orders.csv", text, options).instance();
  }

  static void assertRefused(Executable reading, String... parts) {
    assertMentions(assertThrows(InputException.class, reading).getMessage(), parts);
  }

  static void assertMentions(Object text, String... parts) {
    for (String part : parts) {
      assertTrue(text.toString().contains(part), () -> "no <" + part + "> in: " + text);
    }
  }

  static BigDecimal number(String text) {
    return new BigDecimal(text);
  }

  /** Returns the result of a solve that has only this schedule to go on. */
  static Result resultOf(Instance instance, Schedule schedule) {
    SolveOptions options =
        SolveOptions.builder().startingSchedule(schedule).workLimit(1).threads(1).build();
    Result result = Scheduler.builder().solvers(List.of()).build().solve(instance, options);
    assertEquals(Optional.of(schedule), result.schedule(), result.warnings().toString());
    return result;
  }
}
