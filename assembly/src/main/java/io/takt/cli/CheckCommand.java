package io.takt.cli;

import io.takt.check.CheckResult;
import io.takt.check.Checker;
import io.takt.check.Violation;
import io.takt.model.Instance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code takt check}. */
@Command(
    description = "List every rule that a schedule breaks, or give its objective.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "FILE", description = Input.FILE_HELP)
  Path file = Input.STANDARD_STREAM;

  @Parameters(
      index = "1",
      paramLabel = "SCHEDULE",
      description = "A result as JSON, or a plan as CSV or xlsx.")
  Path schedule = Input.STANDARD_STREAM;

  @Mixin Input input = new Input();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Instance instance = input.instance(file, terminal).instance();
    CheckResult check = Checker.check(instance, input.schedule(schedule, instance, terminal));
    if (check.isValid()) {
      String unit =
          instance.timeline().map(time -> " " + time.unit()).orElse("").toLowerCase(Locale.ROOT);
      String value = check.objective().orElseThrow().toPlainString();
      terminal.print("valid: " + instance.objective().id() + " " + value + unit);
      return ExitCode.OK;
    }
    int count = check.violations().size();
    terminal.print("invalid: " + count + (count == 1 ? " violation" : " violations"));
    for (Violation violation : check.violations()) {
      terminal.print("  " + violation.kind().id() + ": " + violation.message());
    }
    return ExitCode.INFEASIBLE;
  }
}
