package io.takt.io;

import static io.takt.io.Samples.assertMentions;
import static io.takt.io.Samples.assertRefused;
import static io.takt.io.Samples.load;
import static io.takt.io.Samples.number;
import static io.takt.io.Samples.options;
import static io.takt.io.Workbooks.header;
import static io.takt.io.Workbooks.row;
import static io.takt.io.Workbooks.text;
import static io.takt.io.Workbooks.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.takt.model.Instance;
import io.takt.model.Resource;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final String HEADER = header("job", "machine", "duration", "due");

  private static LoadedInstance read(boolean from1904, String... sheets) throws IOException {
    return load(
        "orders.xlsx",
        Workbooks.of(from1904, sheets),
        options().start("2027-03-22").unit("minutes"));
  }

  private static String order(String duration) {
    return HEADER + row(text("A"), text("Saw"), duration);
  }

  /** 22 March 2027 is day 46468 counted from 1900, and day 45006 from 1904. */
  @ParameterizedTest
  @CsvSource({
    "false, 46468.3472222222, 2, 500",
    "true, 45006.347222222219, 2, 500",
    "false, 46468, 1, 1440",
    "false, 46468, 2, 0"
  })
  void readsDateCells(boolean from1904, String serial, int style, BigDecimal due)
      throws IOException {
    String rows =
        HEADER + row(text("A"), "<c t='s'><v>0</v></c>", value("1", 0), value(serial, style));
    LoadedInstance loaded = read(from1904, rows);
    assertEquals("xlsx", loaded.format());
    assertEquals(List.of(Resource.machine("Saw")), loaded.instance().resources());
    assertEquals(Optional.of(due), loaded.instance().jobs().get(0).due());
  }

  @ParameterizedTest
  @CsvSource({
    "6.25E-2, 3, 90",
    "1.0138888888888888, 3, 1460",
    "0.30000000000000004, 0, 0.3",
    "1.125, 4, 1.125"
  })
  void readsDurationsAsExcelShowsThem(String stored, int style, BigDecimal minutes)
      throws IOException {
    assertEquals(
        minutes,
        read(false, order(value(stored, style)))
            .instance()
            .jobs()
            .get(0)
            .tasks()
            .get(0)
            .duration());
  }

  @Test
  void takesAFormulasValueOrSaysThatItHasNone() throws IOException {
    Instance instance = read(false, order("<c><f>2*3</f><v>6</v></c>")).instance();
    assertEquals(number("6"), instance.jobs().get(0).tasks().get(0).duration());
    assertRefused(
        () -> read(false, order("<c><f>2*3</f></c>")),
        "sheet \"S1\" cell C2",
        "formula without a value");
    assertRefused(
        () -> read(false, order("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>")), "cell C2", "#DIV/0!");
  }

  @Test
  void takesResourcesFromAnotherSheet() throws IOException {
    String resources = header("resource", "capacity") + row(text("Saw"), value("2", 0));
    LoadedInstance loaded =
        read(false, header("Remember the oil"), resources, order(value("1", 0)));
    assertEquals(List.of(Resource.of("Saw", 2)), loaded.instance().resources());
    assertMentions(loaded.warnings(), "sheet \"S1\"", "not used");
  }

  @Test
  void asksWhichOfTwoOrderLists() throws IOException {
    byte[] bytes = Workbooks.of(false, order(value("1", 0)), order(value("2", 0)));
    assertRefused(() -> load("a.xlsx", bytes, options()), "\"S1\", \"S2\"", "--sheet");
    assertEquals(
        number("2"),
        load("a.xlsx", bytes, options().sheet("s2"))
            .instance()
            .jobs()
            .get(0)
            .tasks()
            .get(0)
            .duration());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<c t='s'><v>2000000000</v></c>", "<c r='ZZZZZZ2'><v>1</v></c>", "<c><v>1</c>"})
  void refusesADamagedWorkbookBeforeItFillsTheHeap(String cell) {
    assertRefused(() -> read(false, order(cell)), "orders.xlsx: is damaged");
  }

  @Test
  void saysHowToSaveOtherKindsOfWorkbook() {
    byte[] old = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    assertRefused(() -> load("a.xls", old, options()), "Save it as .xlsx");
    assertRefused(() -> read(false, order("<c t='d'><v>2027-03-22</v></c>")), "Strict Open XML");
  }
}
