package io.takt.testkit.internal;

/** The demand that one moment is no later than another. */
record Order(Moment first, Moment second) {
  /** Returns by how much the second moment is too early; the order holds if that is 0 or less. */
  long shortfall(long[] starts) {
    return first.in(starts) - second.in(starts);
  }

  /** Returns the order that holds, in whole ticks, exactly when this one does not. */
  Order negated() {
    return new Order(new Moment(second.task(), second.offset() + 1), first);
  }
}
