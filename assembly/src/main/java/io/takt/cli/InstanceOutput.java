package io.takt.cli;

import io.takt.io.InstanceFiles;
import io.takt.model.Instance;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code -o} option of the commands that make an instance. */
final class InstanceOutput {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write .json, .csv or .xlsx (default: JSON on standard output).")
  Path file = Input.STANDARD_STREAM;

  void write(Instance instance, Terminal terminal) throws IOException {
    if (file.equals(Input.STANDARD_STREAM)) {
      InstanceFiles.writeJson(instance, terminal.out());
      return;
    }
    // Ctrl-C waits for the file, so that no draft is left beside it.
    terminal.interruption().onStop(() -> {});
    InstanceFiles.write(instance, file);
    terminal.tell("Wrote " + file);
  }
}
