package io.takt.testkit.internal;

/** How long a solver may run, in work and in questions about stopping, so that no clock is read. */
final class Allowance {
  /** Questions that a solver may ask after the first "stop", as its loops unwind. */
  private static final int GRACE = 10_000;

  private long work;
  private long questions;
  private int ignored;

  Allowance(long work, long questions) {
    this.work = work;
    this.questions = questions;
  }

  /** Splits what is left among workers. */
  Allowance share(int workers) {
    return new Allowance((work + workers - 1) / workers, (questions + workers - 1) / workers);
  }

  /** Takes over what a worker has used of its share. */
  void charge(Allowance share, Allowance left) {
    work -= share.work - left.work;
    questions -= share.questions - left.questions;
  }

  void spend(long units) {
    work -= units;
  }

  /** Answers a question, and fails the test if the solver has ignored too many answers. */
  boolean shouldStop(boolean settled) {
    boolean stop = questions-- <= 0 || work <= 0 || settled;
    if (stop && ++ignored > GRACE) {
      throw new AssertionError("it goes on after being told %s times to stop".formatted(GRACE));
    }
    return stop;
  }
}
