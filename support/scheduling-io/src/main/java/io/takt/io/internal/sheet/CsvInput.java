package io.takt.io.internal.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.takt.io.InputException;
import io.takt.io.InputFile;
import io.takt.io.internal.text.Limits;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a text table whose fields are parted by commas, semicolons, tabs or bars. */
public final class CsvInput {
  /** In order of preference: a comma may also be a decimal mark, a semicolon part of a list. */
  private static final String SEPARATORS = "\t;,|";

  /** Lines searched for the header, which may have a title and export details above it. */
  private static final int SAMPLE_LINES = 50;

  private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[ \\t]*(?:\\R|$)");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  /** A record added after the last line. A quote that is never closed swallows it. */
  private static final String END = "\uffff";

  private CsvInput() {}

  /** Returns the separator of a table that starts so, or nothing if it has no columns. */
  public static Optional<Character> separatorOf(String head) {
    Matcher declared = DECLARED.matcher(head);
    if (declared.lookingAt() && SEPARATORS.contains(declared.group(1))) {
      return Optional.of(declared.group(1).charAt(0));
    }
    List<String> lines =
        QUOTED
            .matcher(head)
            .replaceAll("q")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_LINES)
            .toList();
    Optional<Character> best = Optional.empty();
    long bestScore = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      long score = score(lines, SEPARATORS.charAt(i));
      if (score > bestScore) {
        bestScore = score;
        best = Optional.of(SEPARATORS.charAt(i));
      }
    }
    return best;
  }

  /**
   * Scores a separator by the best header that it yields: a line of several words, with lines below
   * that it also parts. Decimal commas and lists part many lines, but never a line of words.
   */
  private static long score(List<String> lines, char separator) {
    long best = 0;
    int partedBelow = 0;
    for (int i = lines.size() - 1; i >= 0; i--) {
      String line = lines.get(i);
      if (line.indexOf(separator) >= 0) {
        partedBelow++;
        long words =
            Pattern.compile(String.valueOf(separator), Pattern.LITERAL)
                .splitAsStream(line)
                .filter(field -> field.chars().anyMatch(Character::isLetter))
                .count();
        best = Math.max(best, words < 2 ? 0 : words * partedBelow);
      }
    }
    return best;
  }

  static Sheet read(InputFile file) throws IOException {
    char separator = separatorOf(file.head()).orElse(',');
    List<Row> rows = new ArrayList<>();
    BitSet none = new BitSet(0);
    long cells = 0;
    long line = 1;
    try (CsvReader<CsvRecord> records = parser(separator).ofCsvRecord(withEnd(file.text()))) {
      for (CsvRecord record : records) {
        line = record.getStartingLineNumber();
        if (record.getField(0).equals(END)) {
          if (DECLARED.matcher(file.head()).lookingAt() && !rows.isEmpty()) {
            rows.remove(0);
          }
          return new Sheet(file.name(), "", separator, rows);
        }
        cells += record.getFieldCount();
        if (cells > Limits.CELLS) {
          throw new InputException(file.name(), "has more than " + Limits.CELLS + " cells");
        }
        Row row = new Row(line, record.getFields(), none, none);
        if (row.width() > 0) {
          rows.add(row);
        }
      }
    } catch (CsvParseException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new InputException(
          file.name() + " after line " + line, "not a valid table: " + cause.getMessage(), e);
    }
    throw new InputException(file.name() + " line " + line, "a quotation mark is never closed");
  }

  private static String withEnd(Reader text) throws IOException {
    StringWriter all = new StringWriter();
    text.transferTo(all);
    return all.toString().replace(END, "") + "\n" + END;
  }

  private static CsvReader.CsvReaderBuilder parser(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(true);
  }
}
