package io.takt.cli;

import io.takt.solve.Status;

/** The codes with which the process ends. */
final class ExitCode {
  static final int OK = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int UNKNOWN = 4;

  /** What shells report for a process that Ctrl-C ended before its work was done. */
  static final int INTERRUPTED = 130;

  /** What shells report when the next command of a pipe, such as {@code head}, has had enough. */
  static final int READER_GONE = 141;

  private ExitCode() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
