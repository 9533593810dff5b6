package io.takt.io.internal.sheet;

import io.takt.io.InputException;
import io.takt.io.internal.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Checks what the xlsx library takes on trust. It unpacks without limit, and it fills the heap when
 * a cell names a column or a shared string that does not exist.
 */
final class XlsxInspection {
  private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Z]{1,3}[0-9]{1,7}");
  private static final int BUFFER_BYTES = 1 << 16;

  private final String file;
  private long unpacked;
  private long sharedStrings;
  private long highestStringUsed = -1;
  private boolean hasStyles;

  private XlsxInspection(String file) {
    this.file = file;
  }

  static XlsxInspection of(String file, byte[] workbook) throws IOException, XMLStreamException {
    XlsxInspection inspection = new XlsxInspection(file);
    XMLInputFactory xml = new com.fasterxml.aalto.stax.InputFactoryImpl();
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook)).get()) {
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(part)) {
          inspection.measure(in, part.getSize());
        }
        String name = part.getName().toLowerCase(Locale.ROOT);
        if (name.endsWith(".xml") && name.startsWith("xl/")) {
          try (InputStream in = zip.getInputStream(part)) {
            inspection.scan(xml.createXMLStreamReader(in));
          }
        }
      }
    }
    if (inspection.highestStringUsed >= inspection.sharedStrings) {
      throw new IOException("a cell names a shared string that does not exist");
    }
    return inspection;
  }

  /** Tells whether there are cell formats, which the library fails without if asked for them. */
  boolean hasStyles() {
    return hasStyles;
  }

  /** Counts a part's bytes, since the size that it declares may be false. */
  private void measure(InputStream part, long declared) throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    for (int count = 0; count >= 0; count = part.read(buffer)) {
      unpacked += count;
      if (Math.max(unpacked, declared) > Limits.UNPACKED_BYTES) {
        throw new InputException(file, "unpacked, it " + Limits.tooLarge(Limits.UNPACKED_BYTES));
      }
    }
  }

  private void scan(XMLStreamReader xml) throws IOException, XMLStreamException {
    boolean inSharedCell = false;
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "styleSheet" -> hasStyles = true;
        case "si" -> sharedStrings++;
        case "c" -> inSharedCell = checkCell(xml).equals("s");
        case "v" -> {
          String index = inSharedCell ? xml.getElementText() : "";
          if (!index.isEmpty()) {
            highestStringUsed = Math.max(highestStringUsed, Long.parseLong(index));
          }
        }
        default -> {}
      }
    }
  }

  /** Returns the cell's type. */
  private String checkCell(XMLStreamReader cell) throws IOException {
    String address = cell.getAttributeValue(null, "r");
    if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
      throw new IOException("a cell lies outside the sheet");
    }
    String type = String.valueOf(cell.getAttributeValue(null, "t"));
    if (type.equals("d")) {
      throw new InputException(
          file,
          "stores dates as Strict Open XML does. Save it as an ordinary Excel workbook (.xlsx)");
    }
    return type;
  }
}
