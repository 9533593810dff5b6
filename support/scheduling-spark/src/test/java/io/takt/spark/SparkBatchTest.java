package io.takt.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.takt.solve.SolveOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java API in local mode, with two tasks of two cores each and one retry. */
class SparkBatchTest {
  private static JavaSparkContext spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[4,2]")
                .setAppName("test")
                .set("spark.task.cpus", "2")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1"));
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @Test
  void keysEachRowBySourceLineAndNameAndGoesOnAfterBadLines() throws IOException {
    String lines =
        String.join(
            "\r\n",
            ProbeSolver.line("1"),
            "",
            "{\"jobs\": 5",
            "\"caf\u00e9\"",
            ProbeSolver.line("2"));
    Files.writeString(folder.resolve("a \"b\".jsonl"), lines, ISO_8859_1);
    try (OutputStream zipped =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("c.jsonl.gz")))) {
      zipped.write(("\ufeff" + ProbeSolver.line("\u0436")).getBytes(UTF_8));
    }

    List<ObjectNode> rows =
        Rows.of(SparkBatch.builder().build().solve(spark, folder.toString()).collect());

    assertEquals(List.of("1", "3", "4", "5", "1"), Rows.column(rows, "/line"));
    assertEquals(List.of("probe1", "", "", "probe2", "probe\u0436"), Rows.column(rows, "/name"));
    assertEquals(
        List.of("optimal", "error", "error", "optimal", "optimal"), Rows.column(rows, "/status"));
    assertEquals("file:" + folder.resolve("a \"b\".jsonl"), rows.get(0).get("source").asText());
    assertTrue(rows.get(2).get("reason").asText().startsWith("line 4: not UTF-8"));
  }

  @Test
  void dealsOneSmallFileEvenly() throws IOException {
    String input = probes(10);

    assertEquals(10, SparkBatch.builder().build().solve(spark, input).getNumPartitions());
    assertEquals(
        List.of(4, 3, 3),
        SparkBatch.builder().tasks(3).build().solve(spark, input).glom().map(List::size).collect());
  }

  @Test
  void anEmptyFileGivesNoRows() throws IOException {
    assertEquals(0, SparkBatch.builder().build().solve(spark, probes(0)).count());
  }

  @Test
  void aSolveUsesNoMoreThanItsTasksCores() throws IOException {
    assertEquals(List.of("2"), threadsUsed(8));
    assertEquals(List.of("1"), threadsUsed(1));
  }

  @Test
  void aRetriedTaskNeitherLosesNorDoublesARow() throws IOException {
    Path output = folder.resolve("results");
    SparkBatch.builder()
        .tasks(3)
        .build()
        .solve(spark, probes(12))
        .map(
            row -> {
              if (row.contains("\"probe7\"") && TaskContext.get().attemptNumber() == 0) {
                throw new IOException("the first attempt fails after it has written rows");
              }
              return row;
            })
        .saveAsTextFile(output.toString());

    assertEquals(
        IntStream.range(0, 12).mapToObj(number -> "probe" + number).toList(),
        Rows.column(Rows.in(output), "/name"));
  }

  @Test
  void aKilledTaskCancelsItsSolve() throws Exception {
    Path input = Files.writeString(folder.resolve("endless.jsonl"), ProbeSolver.line("-endless"));
    SolveOptions.Builder options =
        SolveOptions.builder().solver("probe").timeLimit(Duration.ofHours(1));
    JavaRDD<String> rows =
        SparkBatch.builder().options(options.build()).build().solve(spark, input.toString());

    Future<List<String>> job = rows.collectAsync();
    assertTrue(ProbeSolver.STARTED.await(2, MINUTES));
    spark.cancelAllJobs();

    assertTrue(ProbeSolver.STOPPED.await(2, MINUTES));
    assertThrows(Exception.class, job::get);
  }

  @Test
  void anUnknownSolverFailsBeforeAnySolve() throws IOException {
    SparkBatch batch =
        SparkBatch.builder().options(SolveOptions.builder().solver("prob").build()).build();
    String input = probes(1);

    String message =
        assertThrows(IllegalArgumentException.class, () -> batch.solve(spark, input)).getMessage();
    assertTrue(message.contains("no solver \"prob\"") && message.contains("probe"), message);
  }

  private List<String> threadsUsed(int asked) throws IOException {
    SolveOptions options = SolveOptions.builder().solver("probe").threads(asked).build();
    List<String> rows =
        SparkBatch.builder().options(options).build().solve(spark, probes(1)).collect();
    return Rows.column(Rows.of(rows), "/details/probe/threads");
  }

  private String probes(int count) throws IOException {
    List<String> lines =
        IntStream.range(0, count).mapToObj(number -> ProbeSolver.line("" + number)).toList();
    return Files.write(Files.createTempFile(folder, "probes", ".jsonl"), lines).toString();
  }
}
