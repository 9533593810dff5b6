package io.takt.spark;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.mapred.FileAlreadyExistsException;
import org.apache.hadoop.mapreduce.lib.input.InvalidInputException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@link Main} does: it saves the results of a {@link SparkBatch}. */
@Command(
    name = "spark-submit takt-spark.jar",
    description = "Solve one JSON instance a line, and write one result a line.",
    abbreviateSynopsis = true)
final class SubmitJob implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "A file, folder or pattern of JSON Lines.")
  String input = "";

  @Parameters(index = "1", paramLabel = "OUTPUT", description = "A folder that does not exist yet.")
  String output = "";

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Send this folder's jars to the executors.")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Mixin Flags flags = new Flags();

  /** Bad usage and bad paths get one line and exit code 2. Spark reports any other failure. */
  static CommandLine commandLine() {
    return new CommandLine(new SubmitJob())
        .setParameterExceptionHandler(
            (e, args) ->
                refuse(
                    e.getCommandLine(),
                    e.getCause() instanceof IllegalArgumentException cause ? cause : e))
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              if (e instanceof IllegalArgumentException
                  || e instanceof InvalidInputException
                  || e instanceof FileAlreadyExistsException) {
                return refuse(command, e);
              }
              throw e;
            });
  }

  @Override
  public Integer call() throws IOException {
    SparkBatch batch = flags.batch();
    List<Path> jars = pluginJars();
    try (JavaSparkContext spark =
        new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "takt"))) {
      jars.forEach(jar -> spark.addJar(jar.toUri().toString()));
      batch.solve(spark, input).saveAsTextFile(output);
    }
    return ExitCode.OK;
  }

  private List<Path> pluginJars() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Path folder : plugins) {
      checkArgument(Files.isDirectory(folder), "--plugins %s: no such folder", folder);
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jar")) {
        files.forEach(jars::add);
      }
    }
    return jars;
  }

  private static int refuse(CommandLine command, Exception cause) {
    command.getErr().println("takt: " + cause.getMessage());
    return ExitCode.USAGE;
  }
}
