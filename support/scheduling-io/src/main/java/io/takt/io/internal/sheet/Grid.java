package io.takt.io.internal.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * A table to be written. A cell is a {@code String}, which stays text whatever it looks like, a
 * {@code BigDecimal} or a {@code ZonedDateTime}.
 *
 * @param name the name of its sheet in a workbook
 */
public record Grid(String name, List<String> header, List<List<Object>> rows) {
  /**
   * Writes tables as the sheets of a workbook, or one below another as text.
   *
   * @param extension {@code .xlsx}, {@code .csv} or {@code .tsv}
   */
  public static void write(List<Grid> grids, String extension, OutputStream out)
      throws IOException {
    if (extension.equals(".xlsx")) {
      XlsxOutput.write(grids, out);
    } else {
      CsvOutput.write(grids, extension.equals(".tsv") ? '\t' : ',', out);
    }
  }
}
