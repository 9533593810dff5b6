package io.takt.cli;

import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Carries Ctrl-C to the running command, and holds the process until that has saved its work. */
final class Interruption {
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile @Nullable Runnable stop;

  /** From now on Ctrl-C runs this, and waits for the command instead of ending it at once. */
  void onStop(Runnable stop) {
    this.stop = stop;
  }

  void finished(int code) {
    exitCode.complete(code);
  }

  /** Stops the command and returns its exit code, or nothing if it has no work to save. */
  OptionalInt stopAndAwait() {
    Runnable action = stop;
    if (action == null || exitCode.isDone()) {
      return OptionalInt.empty();
    }
    action.run();
    return OptionalInt.of(exitCode.join());
  }
}
