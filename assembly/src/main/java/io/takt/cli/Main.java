package io.takt.cli;

/** Starts the command line as a process. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    // Looking up picocli's converters for SQL and date types would slow every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Logging.toStandardError();
    Interruption interruption = new Interruption();
    // Ctrl-C starts the JVM's shutdown, and from then on only halt can set the exit code.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> interruption.stopAndAwait().ifPresent(Runtime.getRuntime()::halt)));
    int exitCode = ExitCode.FAULT;
    try {
      exitCode = Takt.run(Terminal.ofProcess(interruption), args);
    } finally {
      interruption.finished(exitCode);
    }
    System.exit(exitCode);
  }
}
