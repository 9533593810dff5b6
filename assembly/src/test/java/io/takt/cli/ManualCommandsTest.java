package io.takt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs each {@code ./takt} line of the manual's {@code sh} blocks, and skips other lines. A line
 * may have quotes, pipes between {@code ./takt} commands, {@code > FILE} and a comment. It must
 * exit with 0, unless its comment says something like {@code exit 3}.
 */
class ManualCommandsTest {
  private static final Pattern WORD = Pattern.compile("#.*|(?:[^\\s\"']|\"[^\"]*\"|'[^']*')+");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final Pattern EXPECTED_EXIT = Pattern.compile("\\s#.*\\bexit (\\d+)");

  /** The last value of an option counts. The work limit ends a solve; the clock is a backstop. */
  private static final List<String> SHORT_LIMITS = List.of("--work-limit=2000", "--time-limit=5s");

  @TestFactory
  Stream<DynamicTest> everyCommandRuns() throws IOException {
    Files.createDirectories(Path.of("target"));
    return CodeBlock.inManual("sh").stream().flatMap(ManualCommandsTest::tests);
  }

  private static Stream<DynamicTest> tests(CodeBlock block) {
    return block
        .text()
        .replace("\\\n", " ")
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith("./takt"))
        .map(line -> dynamicTest(block.place() + " " + line, () -> run(line, block.place())));
  }

  private static void run(String line, String place) throws IOException {
    List<String> words = words(line);
    int redirect = words.indexOf(">");
    List<String> pipeline = redirect < 0 ? words : words.subList(0, redirect);
    Run last = new Run(0, "", "");
    for (int from = 0; from < pipeline.size() && last.exitCode() == 0; ) {
      int length = pipeline.subList(from, pipeline.size()).indexOf("|");
      int to = length < 0 ? pipeline.size() : from + length;
      assertEquals("./takt", pipeline.get(from), place + ": only ./takt can be run in a pipe");
      List<String> args = new ArrayList<>(pipeline.subList(from + 1, to));
      if (args.contains("solve") || args.contains("batch")) {
        args.addAll(SHORT_LIMITS);
      }
      last = Run.piped(last.out(), args.toArray());
      from = to + 1;
    }
    Matcher exit = EXPECTED_EXIT.matcher(line);
    int expected = exit.find() ? Integer.parseInt(exit.group(1)) : 0;
    assertEquals(expected, last.exitCode(), place + ": " + line + "\n" + last.err());
    if (redirect >= 0) {
      Files.writeString(Path.of(words.get(redirect + 1)), last.out());
    }
  }

  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .filter(word -> !word.group().startsWith("#"))
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toList();
  }
}
