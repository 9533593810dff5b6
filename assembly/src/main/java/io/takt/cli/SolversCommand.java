package io.takt.cli;

import com.google.common.base.Strings;
import io.takt.io.LoadedInstance;
import io.takt.solve.Recognition;
import io.takt.solve.Scheduler;
import io.takt.spi.Applicability;
import io.takt.spi.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code takt solvers}. */
@Command(
    description = "List the solvers, or say which of them apply to a file, and why.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class SolversCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = Input.FILE_HELP)
  @Nullable Path file;

  @Mixin Plugins plugins = new Plugins();
  @Mixin Input input = new Input();

  SolversCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Scheduler scheduler = plugins.load(Scheduler.builder(), terminal);
    if (file == null) {
      Map<String, String> descriptions = new LinkedHashMap<>();
      for (Solver solver : scheduler.solvers()) {
        descriptions.put(solver.id(), solver.description());
      }
      print("Solvers:", descriptions);
    } else {
      explain(scheduler, input.instance(file, terminal));
    }
    return ExitCode.OK;
  }

  private void explain(Scheduler scheduler, LoadedInstance loaded) throws IOException {
    Recognition recognition = scheduler.recognise(loaded.instance());
    Map<String, String> applying = new LinkedHashMap<>();
    Map<String, String> refusing = new LinkedHashMap<>();
    recognition
        .solvers()
        .forEach((id, answer) -> (answer.applies() ? applying : refusing).put(id, text(answer)));
    terminal.print("Format:  " + loaded.format());
    terminal.print("Problem: " + recognition.problem().orElse("no solver recognises it"));
    print("\nApply:", applying);
    print("\nDo not apply:", refusing);
  }

  private static String text(Applicability answer) {
    return answer.applies()
        ? answer.kind().name().toLowerCase(Locale.ROOT) + ": " + answer
        : answer.toString();
  }

  private void print(String heading, Map<String, String> byId) throws IOException {
    if (byId.isEmpty()) {
      return;
    }
    terminal.print(heading);
    int width = byId.keySet().stream().mapToInt(String::length).max().orElseThrow();
    for (Map.Entry<String, String> row : byId.entrySet()) {
      terminal.print("  " + Strings.padEnd(row.getKey(), width, ' ') + "  " + row.getValue());
    }
  }
}
