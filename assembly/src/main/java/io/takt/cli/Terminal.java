package io.takt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/**
 * A command's link to its user, so that tests can stand in for the process.
 *
 * @param out takes results only; unlike {@code System.out}, it reports a failure to write
 * @param charset the encoding of text for people; JSON is always UTF-8
 * @param live whether a person is watching {@code err}
 */
record Terminal(
    InputStream in,
    OutputStream out,
    PrintWriter err,
    Charset charset,
    boolean live,
    Interruption interruption) {

  /** Names in a file must not be able to move the cursor or recolour the screen. */
  private static final CharMatcher CONTROL =
      CharMatcher.javaIsoControl().and(CharMatcher.noneOf("\n\t"));

  /** Takes over the process's streams. Whatever a plug-in prints then goes to standard error. */
  @SuppressWarnings("SystemConsoleNull")
  static Terminal ofProcess(Interruption interruption) {
    String told = System.getProperty("takt.terminal");
    Console console = told == null ? System.console() : null;
    Charset charset = console == null ? UTF_8 : console.charset();
    boolean watched = told == null ? console != null : told.equals("true");
    System.setOut(System.err);
    return new Terminal(
        System.in,
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
        new PrintWriter(new OutputStreamWriter(System.err, charset), true),
        charset,
        watched && !"dumb".equals(System.getenv("TERM")),
        interruption);
  }

  /** Prints a result for a person, and ends the line. */
  void print(String text) throws IOException {
    out.write((printable(text) + "\n").getBytes(charset));
  }

  /** Prints a line for a program, which may be waiting for it. */
  void printJson(String line) throws IOException {
    out.write((line + "\n").getBytes(UTF_8));
    out.flush();
  }

  void tell(String message) {
    err.println(printable(message));
  }

  void warn(String message) {
    tell("warning: " + message);
  }

  void fail(String message) {
    tell("error: " + message);
  }

  private static String printable(String text) {
    return CONTROL.replaceFrom(text, '?');
  }
}
