package io.takt.cli;

import static io.takt.cli.Instances.TOO_LATE;
import static io.takt.cli.Instances.TWO_JOBS;
import static io.takt.cli.Instances.job;
import static io.takt.cli.Instances.onOneSaw;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchCommandTest {
  @Test
  void answersComeInOrderFromSeveralThreads() {
    List<Integer> lengths = IntStream.rangeClosed(1, 40).boxed().toList();
    String lines = lengths.stream().map(n -> onOneSaw(job("A", n, ""))).collect(joining("\n"));

    List<JsonNode> results = Run.piped(lines, "batch", "-", "--threads", 4).exits(0).jsonLines();

    assertEquals(lengths, results.stream().map(row -> row.get("objective").asInt()).toList());
  }

  @Test
  void aBadLineSpoilsOnlyItself() {
    String lines = String.join("\n", "{", "", onOneSaw(job("é", 1, "")), TOO_LATE, TWO_JOBS);

    Run run = batch(lines.getBytes(ISO_8859_1)).exits(0).tells("2 of 4 lines");

    assertEquals(List.of("error", "error", "infeasible", "optimal"), statuses(run));
    assertTrue(run.jsonLines().get(0).get("reason").asText().startsWith("line 1, column 2: "));
    assertTrue(run.jsonLines().get(1).get("reason").asText().startsWith("line 3"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void byteOrderMarksAndWindowsLineEndsAreRead(String encoding) {
    String lines = "\ufeff" + onOneSaw(job("Ж", 1, "")) + "\r\n" + TWO_JOBS + "\r\n";

    Run run = batch(lines.getBytes(Charset.forName(encoding))).prints("Ж");

    assertEquals(List.of("optimal", "optimal"), statuses(run));
  }

  @Test
  void anAnswerDoesNotWaitForTheNextLineAndNeitherDoesCtrlC() throws IOException {
    Pipe questions = Pipe.open();
    Pipe answers = Pipe.open();
    Interruption interruption = new Interruption();
    CompletableFuture<Run> run =
        CompletableFuture.supplyAsync(
            () ->
                Run.into(
                    Channels.newOutputStream(answers.sink()),
                    Channels.newInputStream(questions.source()),
                    interruption,
                    "batch",
                    "-"));
    try (OutputStream ask = Channels.newOutputStream(questions.sink());
        BufferedReader hear = new BufferedReader(Channels.newReader(answers.source(), UTF_8))) {
      ask.write((TWO_JOBS + "\n").getBytes(UTF_8));

      assertTrue(hear.readLine().contains("optimal"));
      assertEquals(130, interruption.stopAndAwait().orElseThrow());
      run.join().tells("interrupted after 1");
    }
  }

  private static Run batch(byte[] input) {
    return Run.with(new ByteArrayInputStream(input), new Interruption(), "batch", "-");
  }

  private static List<String> statuses(Run run) {
    return run.jsonLines().stream().map(row -> row.get("status").asText()).toList();
  }
}
