package io.takt.io.internal.report;

import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** Writes HTML or SVG from templates, and escapes every text that it puts into one. */
final class Markup {
  private final Writer out;

  Markup(Writer out) {
    this.out = out;
  }

  /** Writes a line from a {@link String#format} template. Doubles go in as short coordinates. */
  void line(String template, Object... values) throws IOException {
    Object[] safe = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      safe[i] =
          values[i] instanceof Double coordinate
              ? coordinate(coordinate)
              : XmlEscapers.xmlAttributeEscaper().escape(values[i].toString());
    }
    verbatim(String.format(Locale.ROOT, template, safe));
  }

  /** Writes a line that holds no text of the user's. */
  void verbatim(String markup) throws IOException {
    out.write(markup);
    out.write('\n');
  }

  static String coordinate(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }
}
