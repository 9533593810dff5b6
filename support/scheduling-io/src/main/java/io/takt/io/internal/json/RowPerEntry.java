package io.takt.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Gives a line to each field of the outermost object, and to each entry of its lists and maps. */
final class RowPerEntry extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1L;
  private static final int DEPTH_WITH_LINES = 2;

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    breakLine(json, 0, "");
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    breakLine(json, 0, "");
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    writeArrayValueSeparator(json);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    breakLine(json, 0, " ");
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    close(json, entries, '}');
  }

  @Override
  public void writeEndArray(JsonGenerator json, int entries) throws IOException {
    close(json, entries, ']');
  }

  private static void close(JsonGenerator json, int entries, char bracket) throws IOException {
    if (entries > 0) {
      breakLine(json, 1, "");
    }
    json.writeRaw(bracket);
  }

  private static void breakLine(JsonGenerator json, int outdent, String otherwise)
      throws IOException {
    int depth = json.getOutputContext().getNestingDepth();
    json.writeRaw(depth <= DEPTH_WITH_LINES ? "\n" + "  ".repeat(depth - outdent) : otherwise);
  }
}
