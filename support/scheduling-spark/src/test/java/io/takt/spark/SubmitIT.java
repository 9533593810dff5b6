package io.takt.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shaded jar under Spark's own launcher, with none of Takt on the class path. */
class SubmitIT {
  private static final String JOB = "target/takt-spark.jar";
  private static final String TAKT = "../../assembly/target/takt.jar";

  @TempDir Path folder;

  @Test
  void givesTheResultsOfTaktBatch() throws Exception {
    List<String> lines =
        new ArrayList<>(List.of(ProbeSolver.line(""), "", "{\"jobs\": [{\"id\": 5}]}"));
    for (String kind : List.of("plant", "project", "two-processors")) {
      lines.addAll(java(List.of("-jar", TAKT, "generate", kind, "--instances", "4")));
    }
    String input = Files.write(folder.resolve("in.jsonl"), lines).toString();
    List<String> flags = List.of("--seed=3", "--work-limit=500", "--plugins=" + plugins());
    Path output = folder.resolve("out");

    List<ObjectNode> expected = Rows.of(java(List.of("-jar", TAKT, "batch", input), flags));
    java(sparkSubmit(), List.of(JOB, input, output.toString()), flags);
    List<ObjectNode> actual = Rows.in(output);

    expected.forEach(row -> row.remove("seconds"));
    actual.forEach(row -> row.remove(List.of("source", "line", "seconds")));
    assertEquals(14, actual.size());
    assertEquals(expected, actual);
  }

  @Test
  void findsAPluginOnTheExecutors() throws Exception {
    String input = Files.writeString(folder.resolve("in.jsonl"), ProbeSolver.line("")).toString();
    Path output = folder.resolve("out");

    java(
        sparkSubmit(),
        List.of(JOB, input, output.toString(), "--solver=probe", "--plugins=" + plugins()));

    assertEquals(List.of("probe"), Rows.column(Rows.in(output), "/solver"));
  }

  @Test
  void holdsNoLibraryThatSparkHasToo() throws IOException {
    List<String> sparks = List.of("com/fasterxml/", "com/google/", "org/apache/", "org/slf4j/");
    try (JarFile jar = new JarFile(JOB)) {
      assertEquals(
          List.of(),
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.endsWith(".class") && sparks.stream().anyMatch(name::startsWith))
              .toList());
    }
  }

  private Path plugins() throws IOException {
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(plugins.resolve("probe.jar")))) {
      for (String name :
          List.of("io/takt/spark/ProbeSolver.class", "META-INF/services/io.takt.spi.Solver")) {
        jar.putNextEntry(new JarEntry(name));
        Files.copy(Path.of("target/test-classes", name), jar);
      }
    }
    return plugins;
  }

  private static List<String> sparkSubmit() {
    String project = Path.of("../..").toAbsolutePath().normalize().toString();
    String spark =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getProperty("java.class.path"))
            .filter(
                entry ->
                    !entry.isEmpty() && !(entry.startsWith(project) && entry.contains("target")))
            .collect(joining(File.pathSeparator));
    List<String> args = new ArrayList<>(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    args.addAll(List.of("-cp", spark, "org.apache.spark.deploy.SparkSubmit", "--master=local[2]"));
    args.addAll(List.of("--conf=spark.ui.enabled=false", "--conf=spark.driver.host=127.0.0.1"));
    return args;
  }

  /** Runs Java to its end and returns what it printed. */
  @SafeVarargs
  private List<String> java(List<String>... parts) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (List<String> part : parts) {
      command.addAll(part);
    }
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertTrue(process.waitFor(5, MINUTES), "it hangs");
    } finally {
      process.destroyForcibly();
    }
    assertEquals(0, process.exitValue(), Files.readString(err, UTF_8));
    return Files.readAllLines(out);
  }
}
