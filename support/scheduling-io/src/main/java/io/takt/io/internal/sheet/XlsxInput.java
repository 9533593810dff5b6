package io.takt.io.internal.sheet;

import io.takt.io.InputException;
import io.takt.io.InputFile;
import io.takt.io.internal.text.Limits;
import io.takt.io.internal.text.Remarks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the visible sheets of an xlsx workbook. */
final class XlsxInput {
  private final String file;
  private final Remarks remarks;
  private long cellCount;

  private XlsxInput(String file, Remarks remarks) {
    this.file = file;
    this.remarks = remarks;
  }

  static List<Sheet> read(InputFile file, Remarks remarks) throws IOException {
    byte[] bytes = file.bytes().readAllBytes();
    try {
      boolean hasStyles = XlsxInspection.of(file.name(), bytes).hasStyles();
      try (var workbook =
          new ReadableWorkbook(
              new ByteArrayInputStream(bytes), new ReadingOptions(hasStyles, true))) {
        return new XlsxInput(file.name(), remarks).sheets(workbook);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The library meets a damaged part with whatever exception its parsing runs into.
      throw new InputException(
          file.name(), "is damaged, or is not an xlsx workbook. Open it and save it as .xlsx", e);
    }
  }

  private List<Sheet> sheets(ReadableWorkbook workbook) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    for (var stored : workbook.getSheets().toList()) {
      Sheet sheet = new Sheet(file, stored.getName(), Sheet.NO_SEPARATOR, new ArrayList<>());
      if (stored.getVisibility() != SheetVisibility.VISIBLE) {
        remarks.warn(sheet.place() + ": hidden, so not read");
        continue;
      }
      try (Stream<org.dhatim.fastexcel.reader.Row> rows = stored.openStream()) {
        for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator(); each.hasNext(); ) {
          add(each.next(), sheet, workbook.isDate1904());
        }
      }
      sheets.add(sheet);
    }
    return sheets;
  }

  private void add(org.dhatim.fastexcel.reader.Row stored, Sheet sheet, boolean from1904) {
    cellCount += stored.getCellCount();
    if (cellCount > Limits.CELLS) {
      throw new InputException(file, "has more than " + Limits.CELLS + " cells");
    }
    List<String> texts = new ArrayList<>();
    BitSet numeric = new BitSet();
    BitSet broken = new BitSet();
    long number = stored.getRowNum();
    for (Cell cell : stored) {
      XlsxCell value = cell == null ? XlsxCell.EMPTY : XlsxCell.of(cell, from1904);
      numeric.set(texts.size(), value.kind() == XlsxCell.Kind.NUMBER);
      broken.set(texts.size(), value.kind() == XlsxCell.Kind.BROKEN);
      texts.add(value.text());
      // The row's own number starts from 0 in files that leave it out; a cell's never does.
      number = cell == null ? number : cell.getAddress().getRow() + 1L;
    }
    Row row = new Row(number, texts, numeric, broken);
    if (row.width() > 0) {
      sheet.rows().add(row);
      if (stored.isHidden()) {
        remarks.warn(
            "hidden row", sheet.place(row) + ": hidden or filtered out, but read all the same");
      }
    }
  }
}
