package io.takt.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A fenced block in the README or under {@code docs/}. */
record CodeBlock(Path page, long line, String text) {
  /** Returns the manual's blocks of one language, each page's in their order. */
  static List<CodeBlock> inManual(String language) throws IOException {
    Pattern fence = Pattern.compile("(?ms)^ *```" + language + " *\n(.*?)^ *```");
    List<CodeBlock> blocks = new ArrayList<>();
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs.sorted()).toList()) {
        if (page.toString().endsWith(".md") && Files.exists(page)) {
          String text = Files.readString(page);
          fence
              .matcher(text)
              .results()
              .map(
                  m ->
                      new CodeBlock(
                          page, text.substring(0, m.start(1)).lines().count(), m.group(1)))
              .forEach(blocks::add);
        }
      }
    }
    return blocks;
  }

  String place() {
    return page + ":" + line;
  }
}
