package io.takt.io.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;

/** The styles, scripts and fixed markup that are copied into each report. */
final class Assets {
  private Assets() {}

  /** Returns these resources of this package, one after another. */
  static String read(String... names) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(name), name)) {
        text.append(new String(in.readAllBytes(), UTF_8));
      }
    }
    return text.toString();
  }
}
