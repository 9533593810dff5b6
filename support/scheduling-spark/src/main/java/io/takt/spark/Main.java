package io.takt.spark;

/** The main class for {@code spark-submit}. */
public final class Main {
  private Main() {}

  /** Runs a batch: {@code INPUT OUTPUT} and the options of {@code takt batch}. */
  public static void main(String[] args) {
    int code = SubmitJob.commandLine().execute(args);
    // A cluster manager may take even an exit with 0 for a failure of the driver.
    if (code != 0) {
      System.exit(code);
    }
  }
}
