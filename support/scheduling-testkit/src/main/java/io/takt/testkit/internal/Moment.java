package io.takt.testkit.internal;

/** A time that lies a fixed offset after a task's start, or after time 0. */
record Moment(int task, long offset) {
  private static final int CLOCK = -1;

  static Moment startOf(int task) {
    return new Moment(task, 0);
  }

  static Moment at(long time) {
    return new Moment(CLOCK, time);
  }

  boolean isFixed() {
    return task == CLOCK;
  }

  long in(long[] starts) {
    return isFixed() ? offset : starts[task] + offset;
  }
}
