package io.takt.cli;

import io.takt.io.LoadedInstance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code takt convert}. */
@Command(
    description = "Rewrite any readable instance as JSON or as a table.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = Input.FILE_HELP)
  Path file = Input.STANDARD_STREAM;

  @Mixin InstanceOutput output = new InstanceOutput();
  @Mixin Input input = new Input();

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    input.protect(file, output.file);
    LoadedInstance loaded = input.instance(file, terminal);
    loaded.notes().forEach(note -> terminal.tell("note: " + note));
    output.write(loaded.instance(), terminal);
    return ExitCode.OK;
  }
}
