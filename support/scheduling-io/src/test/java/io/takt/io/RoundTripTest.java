package io.takt.io;

import static io.takt.io.Samples.assertMentions;
import static io.takt.io.Samples.assertRefused;
import static io.takt.io.Samples.csv;
import static io.takt.io.Samples.json;
import static io.takt.io.Samples.number;
import static io.takt.io.Samples.options;
import static io.takt.io.Samples.resultOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.takt.model.Instance;
import io.takt.model.Job;
import io.takt.model.Schedule;
import io.takt.model.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Takt writes, it reads back: instances and plans, in every format. */
class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "<b>x</b>",
          "'=2",
          "+49 30",
          "-x",
          "@home",
          "007",
          "1,5",
          "say \"hi\"",
          "two\nlines",
          "_x000D_",
          "Ёж 🦔",
          "2027-03-22");

  @TempDir Path folder;

  /** One job of 30 minutes for each name, from midnight on the given day. */
  private static Instance night(String day, List<String> names) {
    Instance.Builder instance =
        Instance.builder()
            .timeline(
                Timeline.of(
                    LocalDate.parse(day).atStartOfDay(ZoneId.of("Europe/Berlin")),
                    ChronoUnit.MINUTES))
            .machines("=oven");
    names.forEach(name -> instance.job(name, job -> job.task(name, 30, "=oven")));
    return instance.build();
  }

  private static Schedule inOrder(Instance instance) {
    Schedule.Builder schedule = Schedule.builder(instance);
    for (int i = 0; i < instance.jobs().size(); i++) {
      Job job = instance.jobs().get(i);
      schedule.add(job.id(), job.tasks().get(0).id(), 30 * i);
    }
    return schedule.build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.json", "a.csv", "a.tsv", "a.XLSX"})
  void instancesSurvive(String name) throws IOException {
    Path planning = Path.of("../../examples/planning");
    Instance shop =
        InstanceFiles.read(
                planning.resolve("orders.csv"),
                options().resources(planning.resolve("plant-tuesday.csv")).build())
            .instance();
    Instance odd =
        json(
            "{'resources':[{'id':'weight','capacity':2},{'id':'idle'}],'jobs':[{'id':'A','tasks':[{'id':'2','duration':1.125,'release':3,'uses':{'weight':2}},{'id':'1','duration':0}]}]}");
    for (Instance instance :
        List.of(
            VersionOneTest.instance("numbers"),
            VersionOneTest.instance("dates"),
            night("2027-10-31", AWKWARD),
            shop,
            odd,
            json("{'jobs':[]}"))) {
      InstanceFiles.write(instance, folder.resolve(name));
      assertEquals(instance, InstanceFiles.read(folder.resolve(name)).instance());
    }
  }

  @Test
  void aPlainInstanceBecomesOnePlainTable() throws IOException {
    String text =
        "job,task,machine,duration,due,crew (capacity 3)\r\nA,cut,Saw,1.5,9,2\r\nA,dry,-,4,,\r\n";
    InstanceFiles.write(csv(text), folder.resolve("a.csv"));
    assertEquals(text, Files.readString(folder.resolve("a.csv")));
  }

  @Test
  void aLossyConversionIsRefusedAndChangesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "precious");
    Instance twins =
        Instance.builder()
            .machines("M")
            .job("a", job -> job.task("x", 1, "M"))
            .job("A", job -> job.task("y", 1, "M"))
            .build();
    assertRefused(
        () -> InstanceFiles.write(twins, file), "a.csv", "would not keep job \"a\"", ".json");
    assertRefused(() -> InstanceFiles.write(twins, folder.resolve("a.pdf")), "must end in");
    assertRefused(() -> ResultFiles.checkWritable(folder.resolve("gone/a.json")), "no folder");
    assertEquals("precious", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.csv", "plan.tsv", "plan.xlsx"})
  void plansSurviveAwkwardNamesAndBothClockChanges(String name) throws IOException {
    List<String> names =
        Stream.concat(AWKWARD.stream(), Stream.of("a", "A", " a ", "7", "bell\u0007", "#N/A", "-"))
            .toList();
    for (String day : List.of("2027-03-28", "2027-10-31")) {
      Instance instance = night(day, names);
      ResultFiles.write(resultOf(instance, inOrder(instance)), folder.resolve(name));
      List<String> warnings = new ArrayList<>();
      assertEquals(
          inOrder(instance),
          ResultFiles.readSchedule(
              folder.resolve(name), instance, ReadOptions.defaults(), warnings::add));
      assertEquals(List.of(), warnings);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "html"})
  void chartsAreChosenByExtension(String extension) throws IOException {
    Instance instance = night("2027-03-28", List.of("Ёж"));
    Path file = folder.resolve("plan." + extension);
    ResultFiles.write(resultOf(instance, inOrder(instance)), file);
    assertMentions(Files.readString(file), "Ёж", "</" + extension + ">");
  }

  @Test
  void formulasStayTextInCsv() throws IOException {
    Instance instance = night("2027-03-28", List.of("=1+1"));
    ResultFiles.write(resultOf(instance, inOrder(instance)), folder.resolve("plan.csv"));
    assertEquals(
        List.of(
            "job,task,resource,start,end",
            "'=1+1,'=1+1,'=oven,2027-03-28T00:00:00+01:00,2027-03-28T00:30:00+01:00"),
        Files.readAllLines(folder.resolve("plan.csv")));
  }

  @Test
  void readsAPlanThatASpreadsheetHasSaved() throws IOException {
    Instance instance = night("2027-03-28", List.of("007", "Gate", "=1+1"));
    Path file = folder.resolve("plan.csv");
    Files.writeString(
        file,
        """
        My plan
        Start;Job;Task;Resource;End;Who
        28.03.2027 03:00;gate ;GATE;Kiln;28.03.2027 03:30;me
        28.03.2027;7;7;;;
        28.03.2027 00:30;=1+1;;;28.03.2027 01:15;
        28.03.2027 05:00;Stranger;x;;;
        """);
    List<String> warnings = new ArrayList<>();
    Schedule expected =
        Schedule.builder(instance)
            .add("Gate", "Gate", 120)
            .add("007", "007", 0)
            .add("=1+1", "=1+1", 30, 75)
            .add("Stranger", "x", 240)
            .build();
    assertEquals(
        expected, ResultFiles.readSchedule(file, instance, ReadOptions.defaults(), warnings::add));
    assertMentions(warnings, "line 3, column \"Resource\"", "\"Kiln\"");

    Files.writeString(file, "job,start\nGate,2027-10-31 02:30\n");
    assertRefused(
        () -> ResultFiles.readSchedule(file, instance, ReadOptions.defaults()),
        "line 2, column \"start\"",
        "occurs twice");
  }

  @Test
  void readsATypedTime() {
    Instance instance = night("2027-03-28", List.of());
    assertEquals(
        number("120"),
        InstanceFiles.parseTime("2027-03-28T03:00", instance, ReadOptions.defaults()));
    assertEquals(number("7.5"), InstanceFiles.parseTime("7.5", instance, ReadOptions.defaults()));
    Instance hourly = json("{'start':'2027-03-22T06:00','unit':'hours','jobs':[]}");
    assertEquals(
        number("4.34"),
        InstanceFiles.parseTime("22.03.2027 10:20", hourly, ReadOptions.defaults()));
    assertRefused(
        () -> InstanceFiles.parseTime("noon", instance, ReadOptions.defaults()), "\"noon\"");
    assertRefused(
        () -> InstanceFiles.parseTime("2027-03-28", json("{'jobs':[]}"), ReadOptions.defaults()),
        "\"start\"");
  }
}
