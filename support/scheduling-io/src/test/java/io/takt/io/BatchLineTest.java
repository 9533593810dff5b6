package io.takt.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.takt.solve.Scheduler;
import io.takt.solve.SolveOptions;
import io.takt.solve.Status;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchLineTest {
  @Test
  void aGoodLineGivesItsResultOnOneLine() {
    BatchLine answer = solve("{\"name\": \"idle\\nday\", \"jobs\": []}");

    assertEquals(Status.OPTIMAL, answer.result().orElseThrow().status());
    assertEquals(Optional.of("idle\nday"), answer.name());
    assertEquals(Optional.empty(), answer.error());
    assertEquals(1, answer.json().lines().count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "[]", "{\"jobz\": []}", "{\"jobs\": [{\"id\": \"A\"}]}"})
  void aBadLineGivesAnErrorRowThatNamesIt(String line) throws IOException {
    BatchLine answer = solve(line);

    JsonNode row = new ObjectMapper().readTree(answer.json());
    assertEquals("error", row.get("status").asText());
    assertEquals(answer.error().orElseThrow(), row.get("reason").asText());
    assertTrue(row.get("reason").asText().startsWith("row 7"), answer.json());
  }

  private static BatchLine solve(String line) {
    return BatchLine.solve(
        line, "row 7", ReadOptions.defaults(), Scheduler.create(), SolveOptions.defaults());
  }
}
