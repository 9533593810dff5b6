package io.takt.internal.run;

/** Makes Takt's threads. */
public final class Threads {
  private Threads() {}

  /** Returns a thread, not yet started, that never keeps the host's JVM alive. */
  public static Thread daemon(String name, Runnable body) {
    Thread thread = new Thread(body, "takt-" + name);
    thread.setDaemon(true);
    return thread;
  }
}
