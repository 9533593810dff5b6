package io.takt.io.internal.table;

import io.takt.io.InputException;
import io.takt.io.internal.sheet.FormulaGuard;
import io.takt.io.internal.sheet.Row;
import io.takt.io.internal.text.BadValue;
import io.takt.io.internal.text.Words;
import io.takt.model.InvalidInstanceException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** A cell that is not empty, with its place. */
record Cell(Table table, Row row, Column column) {
  String text() {
    String text = row.text(column.index());
    return table.sheet().isText() ? FormulaGuard.remove(text) : text;
  }

  /** Returns the text with any blanks around it, for matching an id exactly. */
  String raw() {
    String text = row.raw(column.index());
    return table.sheet().isText() ? FormulaGuard.remove(text) : text;
  }

  /** Tells whether the cell is a dash, by which people say that there is nothing. */
  boolean isDash() {
    return List.of("-", "–", "—").contains(text());
  }

  boolean isNumeric() {
    return row.isNumeric(column.index());
  }

  String place() {
    return table.sheet().place(row, column.index(), column.header());
  }

  InputException error(String cause) {
    return new InputException(place(), cause);
  }

  /** Reads the text, and gives any complaint about it this cell's place. */
  <T> T read(Function<String, T> reader) {
    try {
      return reader.apply(text());
    } catch (BadValue e) {
      throw e.at(place());
    } catch (InvalidInstanceException e) {
      throw new InputException(place(), String.valueOf(e.getMessage()), e);
    }
  }

  BigDecimal number() {
    return read(text -> isNumeric() ? new BigDecimal(text) : table.numbers().parse(text));
  }

  /** Returns the entries of a list that is parted by semicolons or line breaks. */
  List<String> entries() {
    return text()
        .replace(';', '\n')
        .lines()
        .map(Words::trim)
        .filter(entry -> !entry.isEmpty())
        .toList();
  }
}
