package io.takt.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.util.Locale;
import org.slf4j.LoggerFactory;

/** Sets Logback up in code, which starts much sooner than reading its XML does. */
final class Logging {
  private Logging() {}

  /**
   * Logs at the level that {@code TAKT_LOG} names. Without it nothing is logged, since whatever the
   * user needs to know is in the result.
   */
  static void toStandardError() {
    if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
      return;
    }
    context.reset();
    StandardError appender = new StandardError();
    appender.setContext(context);
    appender.start();
    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.toLevel(System.getenv("TAKT_LOG"), Level.OFF));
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
