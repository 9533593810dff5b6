package io.takt.spark;

import static java.util.Comparator.comparing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads rows of results, in the order of their input. */
final class Rows {
  private Rows() {}

  static List<ObjectNode> of(List<String> lines) throws JsonProcessingException {
    ObjectMapper json = new ObjectMapper();
    List<ObjectNode> rows = new ArrayList<>();
    for (String line : lines) {
      rows.add((ObjectNode) json.readTree(line));
    }
    rows.sort(
        comparing((ObjectNode row) -> row.path("source").asText())
            .thenComparing(row -> row.path("line").asLong()));
    return rows;
  }

  static List<ObjectNode> in(Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, "part-*")) {
      for (Path part : parts) {
        lines.addAll(Files.readAllLines(part));
      }
    }
    return of(lines);
  }

  static List<String> column(List<ObjectNode> rows, String pointer) {
    return rows.stream().map(row -> row.at(pointer).asText()).toList();
  }
}
