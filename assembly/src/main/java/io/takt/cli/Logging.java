package io.takt.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.util.Locale;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOP_FallbackServiceProvider;

/** Sets up the log, which is for those who look for a fault. */
final class Logging {
  private Logging() {}

  /**
   * Logs at the level that {@code TAKT_LOG} names. Without it nothing is logged, since whatever the
   * user needs to know is in the result, and Logback is not even started.
   */
  static void toStandardError() {
    String level = System.getenv("TAKT_LOG");
    if (level == null) {
      System.setProperty("slf4j.provider", NOP_FallbackServiceProvider.class.getName());
      System.setProperty("slf4j.internal.verbosity", "WARN");
    } else {
      startLogback(level);
    }
  }

  private static void startLogback(String level) {
    if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
      return;
    }
    context.reset();
    StandardError appender = new StandardError();
    appender.setContext(context);
    appender.start();
    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.toLevel(level));
    root.addAppender(appender);
  }

  private static final class StandardError extends AppenderBase<ILoggingEvent> {
    @Override
    protected void append(ILoggingEvent event) {
      String level = event.getLevel().toString().toLowerCase(Locale.ROOT);
      System.err.println(level + ": " + event.getFormattedMessage());
      System.err.print(ThrowableProxyUtil.asString(event.getThrowableProxy()));
    }
  }
}
