package io.takt.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import io.takt.solve.Progress;
import io.takt.solve.SolveJob;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;

/** One line on a terminal that shows how a solve stands, and is gone when the solve is. */
final class LiveLine {
  /** A solve that is quicker than this shows no line at all. */
  private static final Duration REFRESH = Duration.ofMillis(250);

  /** A line that wraps cannot be redrawn. */
  private static final int MAX_WIDTH = 79;

  private LiveLine() {}

  /** Keeps the line up to date, and returns when the solve has ended. */
  static void follow(SolveJob job, PrintWriter screen) {
    long begun = System.nanoTime();
    CountDownLatch ended = new CountDownLatch(1);
    var unused = job.future().whenComplete((result, failure) -> ended.countDown());
    int width = 0;
    while (!Uninterruptibles.awaitUninterruptibly(ended, REFRESH)) {
      String text = text(Duration.ofNanos(System.nanoTime() - begun), job.progress());
      screen.print("\r" + text + " ".repeat(Math.max(0, width - text.length())));
      screen.flush();
      width = Math.max(width, text.length());
    }
    if (width > 0) {
      // The terminal echoes Ctrl-C as two more characters.
      screen.print("\r" + " ".repeat(Math.min(MAX_WIDTH, width + 2)) + "\r");
      screen.flush();
    }
  }

  private static String text(Duration elapsed, Optional<Progress> progress) {
    String text =
        String.format(
            Locale.ROOT,
            "%5.1f s   best %s   bound %s   (Ctrl-C stops and keeps the best)",
            elapsed.toMillis() / 1e3,
            progress.flatMap(Progress::objective).map(BigDecimal::toPlainString).orElse("-"),
            progress.flatMap(Progress::lowerBound).map(BigDecimal::toPlainString).orElse("-"));
    return text.substring(0, Math.min(text.length(), MAX_WIDTH));
  }
}
