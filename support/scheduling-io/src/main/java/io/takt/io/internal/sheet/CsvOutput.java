package io.takt.io.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.takt.io.internal.text.Times;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;

/** Writes tables as UTF-8 text, with an empty line between them. */
final class CsvOutput {
  private CsvOutput() {}

  static void write(List<Grid> grids, char separator, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, UTF_8);
    if (grids.stream().anyMatch(CsvOutput::leavesAscii)) {
      // Without a byte-order mark Excel assumes the local code page.
      text.write('\ufeff');
    }
    CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(text);
    try {
      for (int i = 0; i < grids.size(); i++) {
        if (i > 0) {
          csv.writeRecord("");
        }
        csv.writeRecord(grids.get(i).header().stream().map(FormulaGuard::add).toList());
        for (List<Object> row : grids.get(i).rows()) {
          csv.writeRecord(row.stream().map(CsvOutput::spell).toList());
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    csv.flush();
  }

  private static boolean leavesAscii(Grid grid) {
    return Stream.concat(grid.header().stream(), grid.rows().stream().flatMap(List::stream))
        .anyMatch(cell -> cell instanceof String text && text.chars().anyMatch(c -> c > 0x7F));
  }

  static String spell(Object cell) {
    if (cell instanceof BigDecimal number) {
      return number.toPlainString();
    }
    if (cell instanceof ZonedDateTime date) {
      return Times.spell(date);
    }
    return FormulaGuard.add(cell.toString());
  }
}
