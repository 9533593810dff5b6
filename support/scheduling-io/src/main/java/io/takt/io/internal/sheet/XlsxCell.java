package io.takt.io.internal.sheet;

import io.takt.io.internal.text.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/**
 * A workbook's cell as text. Dates and times are stored as counts of days, and only the cell's
 * format tells them from plain numbers.
 */
record XlsxCell(Kind kind, String text) {
  enum Kind {
    TEXT,
    NUMBER,
    BROKEN
  }

  static final XlsxCell EMPTY = new XlsxCell(Kind.TEXT, "");

  /** Excel shows 15 digits; the ones beyond are binary noise, as in 0.30000000000000004. */
  static final MathContext SHOWN_DIGITS = new MathContext(15);

  private static final BigDecimal MILLIS_PER_DAY = BigDecimal.valueOf(86_400_000);
  private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);

  /** No date in a plan is within these days of the epoch, so such a cell is a length of time. */
  private static final int LONGEST_DURATION_DAYS = 1000;

  /** Quoted text, escaped characters, and brackets other than those of elapsed time. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*+\\]|general|am/pm");

  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  static XlsxCell of(Cell cell, boolean from1904) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return ofNumber(number, formatOf(cell), from1904);
    }
    boolean uncalculated = cell.getFormula() != null && value == null && cell.getRawValue() == null;
    if (uncalculated) {
      return new XlsxCell(Kind.BROKEN, "=" + cell.getFormula());
    }
    if (cell.getType() == CellType.ERROR) {
      return new XlsxCell(Kind.BROKEN, String.valueOf(cell.getRawValue()));
    }
    // The library leaves the format's escapes, such as _x000D_ for a carriage return, in the text.
    String text =
        ESCAPE
            .matcher(cell.getText())
            .replaceAll(
                m ->
                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))));
    return new XlsxCell(Kind.TEXT, text);
  }

  /** Returns the format's symbols. The library has no text for the East Asian built-in formats. */
  private static String formatOf(Cell cell) {
    String format = cell.getDataFormatString();
    Integer id = cell.getDataFormatId();
    if (format != null) {
      return LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    }
    if (id == null || id < 27 || id > 58 || (id > 36 && id < 50)) {
      return "";
    }
    return id >= 32 && id <= 35 ? "h:mm" : "ymd";
  }

  private static XlsxCell ofNumber(BigDecimal number, String format, boolean from1904) {
    if (!Limits.allows(number)) {
      return new XlsxCell(Kind.TEXT, number.toString());
    }
    boolean showsTime = format.contains("h") || format.contains("s");
    boolean showsDate =
        format.contains("y") || format.contains("d") || (format.contains("m") && !showsTime);
    if (!(showsDate || showsTime) || number.signum() < 0 || number.compareTo(LAST_DAY) > 0) {
      return new XlsxCell(
          Kind.NUMBER, number.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString());
    }
    Duration elapsed =
        Duration.ofMillis(
            number.multiply(MILLIS_PER_DAY).setScale(0, RoundingMode.HALF_UP).longValue());
    if (showsTime && elapsed.toDays() < LONGEST_DURATION_DAYS) {
      return new XlsxCell(Kind.TEXT, clock(elapsed));
    }
    // Day 0 is 30 December, not 31, because Excel counts a 29 February 1900 that never was.
    LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    LocalDateTime date = epoch.atStartOfDay().plus(elapsed);
    boolean dayOnly = !showsTime && date.toLocalTime().toNanoOfDay() == 0;
    return new XlsxCell(Kind.TEXT, dayOnly ? date.toLocalDate().toString() : date.toString());
  }

  private static String clock(Duration time) {
    String whole =
        String.format(
            Locale.ROOT,
            "%d:%02d:%02d",
            time.toHours(),
            time.toMinutesPart(),
            time.toSecondsPart());
    int millis = time.toMillisPart();
    return millis == 0 ? whole : String.format(Locale.ROOT, "%s.%03d", whole, millis);
  }
}
