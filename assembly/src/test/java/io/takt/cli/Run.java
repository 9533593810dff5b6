package io.takt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

/** What one command, run in this process, printed and returned. */
record Run(int exitCode, String out, String err) {
  private static final ObjectMapper JSON = new ObjectMapper();

  static Run takt(Object... args) {
    return piped("", args);
  }

  static Run piped(String input, Object... args) {
    return with(new ByteArrayInputStream(input.getBytes(UTF_8)), new Interruption(), args);
  }

  static Run with(InputStream in, Interruption interruption, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Run run = into(out, in, interruption, args);
    return new Run(run.exitCode, out.toString(UTF_8), run.err);
  }

  static Run into(OutputStream out, InputStream in, Interruption interruption, Object... args) {
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(in, out, new PrintWriter(err), UTF_8, false, interruption);
    int exitCode =
        Takt.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    interruption.finished(exitCode);
    return new Run(exitCode, "", err.toString());
  }

  Run exits(int expected) {
    assertEquals(expected, exitCode, this::toString);
    return this;
  }

  Run prints(String text) {
    assertTrue(out.contains(text), () -> "no \"" + text + "\" in " + this);
    return this;
  }

  Run tells(String text) {
    assertTrue(err.contains(text), () -> "no \"" + text + "\" in " + this);
    assertFalse(err.contains("\tat "), err);
    return this;
  }

  JsonNode json() {
    return parse(out);
  }

  List<JsonNode> jsonLines() {
    return out.lines().map(Run::parse).toList();
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + text, e);
    }
  }
}
