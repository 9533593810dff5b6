package io.takt.io;

import static io.takt.io.Samples.assertMentions;
import static io.takt.io.Samples.assertRefused;
import static io.takt.io.Samples.json;
import static io.takt.io.Samples.load;
import static io.takt.io.Samples.number;
import static io.takt.io.Samples.options;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.takt.model.Instance;
import io.takt.model.Job;
import io.takt.model.Objective;
import io.takt.model.Task;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JsonInstanceTest {
  private static final String JOB = "{'id':'A','tasks':[{'duration':1}]}";

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of(
            "{'jobs':[{'id':'A',\n'dedline':3}]}",
            "line 2|/jobs/0/dedline|Did you mean \"deadline\"?"),
        Arguments.of("{'jobs':[],\n'jobs':[]}", "line 2|duplicate field \"jobs\""),
        Arguments.of("{'jobs':[" + JOB + ",\n" + JOB + "]}", "line 2|\"A\"|twice"),
        Arguments.of(
            "{'jobs':[{'id':'A','tasks':[{\n'duration':-1\n}]}]}",
            "line 2|job \"A\"|-1 is negative"),
        Arguments.of(
            "{'jobs':[{'id':'A','tasks':[{'duration':0.1234567}]}]}",
            "0.1234567|six decimal places"),
        Arguments.of(
            "{'resources':[{'id':'lathe'}],'jobs':[\n{'id':'A','tasks':[{'duration':1,'uses':'lath'}]}]}",
            "line 2|\"lath\"|\"lathe\""),
        Arguments.of(
            "{'jobs':[{'id':'A','after':['A'],'tasks':[{'duration':1}]}]}", "line 1|\"A\""),
        Arguments.of("{'version':2,'novelty':1}", "version 2|newer Takt"),
        Arguments.of("{'objective':'tardiness','jobs':[]}", "\"tardiness\"|total-tardiness"),
        Arguments.of("{'jobs':[{'id':7}]}", "/jobs/0/id|expected text|7"),
        Arguments.of("{'jobs':[{'id':'A','due':null}]}", "expected a number|Leave out"),
        Arguments.of("{'jobs':[{'tasks':[]}]}", "\"id\" is missing"),
        Arguments.of("{}", "\"jobs\" is missing"),
        Arguments.of("{'jobs':[", "ends too early"),
        Arguments.of("{'jobs':[],}", "line 1, column 12|not valid JSON"),
        Arguments.of("{'jobs':[]}\n{'jobs':[]}", "line 2|takt batch"),
        Arguments.of(
            "{'jobs':[{'id':'A','due':'2027-03-22','tasks':[{'duration':1}]}]}",
            "\"2027-03-22\"|\"start\""),
        Arguments.of("{'start':'2027-03-22','jobs':[]}", "needs a unit"),
        Arguments.of("{'zone':'Europe/Berln'}", "Did you mean \"Europe/Berlin\"?"),
        Arguments.of("{'start':'2027-02-30'}", "no such date"),
        Arguments.of(
            "{'start':'2027-03-28T02:30','zone':'Europe/Berlin','unit':'h','jobs':[]}",
            "does not exist"),
        Arguments.of(
            "{'start':'2027-10-31T02:30','zone':'Europe/Berlin','unit':'h','jobs':[]}",
            "twice|02:30+02:00|02:30+01:00"),
        Arguments.of("{'horizon':1e999999999}", "past a limit"),
        Arguments.of("{'horizon':1e99999999999}", "past a limit"),
        Arguments.of("{'horizon':" + "9".repeat(101) + "}", "past a limit"),
        Arguments.of("{'name':'" + "x".repeat(100_001) + "'}", "past a limit"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("mistakes")
  void namesThePlaceAndTheCause(String text, String parts) {
    assertRefused(() -> json(text), parts.split("\\|", -1));
  }

  @Test
  void keepsDecimalsExact() {
    Instance instance =
        json("{'jobs':[{'id':'A','tasks':[{'duration':123456789012.000001},{'duration':25e-1}]}]}");
    assertEquals(
        List.of(number("123456789012.000001"), number("2.5")),
        instance.jobs().get(0).tasks().stream().map(Task::duration).toList());
  }

  @Test
  void takesFieldsInAnyOrder() {
    Instance instance =
        json(
            "{'jobs':[{'tasks':[{'duration':'1:30'}],'due':'2027-03-28T04:00','id':'B'},"
                + JOB
                + "],"
                + "'start':'2027-03-28T00:00','unit':'hours','zone':'Europe/Berlin'}");
    assertEquals(List.of("B", "A"), instance.jobs().stream().map(Job::id).toList());
    assertEquals(
        Optional.of(number("3")), instance.jobs().get(0).due(), "that night is an hour short");
    assertEquals(number("1.5"), instance.jobs().get(0).tasks().get(0).duration());
  }

  @Test
  void streamsLargeFilesAndLeavesTheStreamOpen() {
    String jobs =
        IntStream.range(0, 30_000)
            .mapToObj(i -> JOB.replace("A", "Заказ " + i).replace('\'', '"'))
            .collect(Collectors.joining(","));
    InputStream in =
        new ByteArrayInputStream(("{\"jobs\":[" + jobs + "]}").getBytes(UTF_8)) {
          @Override
          public void close() {
            throw new AssertionError("closed");
          }
        };
    assertEquals(
        "Заказ 29999",
        InstanceFiles.read(in, "-", ReadOptions.defaults()).instance().jobs().get(29_999).id());
  }

  @Test
  void appliesOverridesAndWarnsOfIdleOptions() {
    LoadedInstance loaded =
        load(
            "a.json",
            "{\"jobs\":[]}",
            options().objective(Objective.FEASIBILITY).blocking(true).unit("hours"));
    assertEquals(
        Instance.builder().objective(Objective.FEASIBILITY).blocking(true).build(),
        loaded.instance());
    assertMentions(loaded.warnings(), "--unit has no effect");
  }

  @ParameterizedTest
  @CsvSource({"513, 512 MiB", "2049, 2048 MiB"})
  void refusesAHugeFileWithoutReadingIt(long mebibytes, String limit, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("huge");
    try (var channel =
        Files.newByteChannel(
            file,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.WRITE,
            StandardOpenOption.SPARSE)) {
      channel.position(mebibytes << 20).write(ByteBuffer.allocate(1));
    }
    assertRefused(() -> InstanceFiles.read(file), "larger than the limit of " + limit);
  }

  @Test
  void namesAMissingOrEmptyFile(@TempDir Path folder) {
    assertRefused(() -> InstanceFiles.read(folder.resolve("gone.json")), "gone.json: no such file");
    assertRefused(() -> InstanceFiles.read(folder), "is a folder");
    assertRefused(() -> load("a.json", " \n"), "a.json: is empty");
  }
}
