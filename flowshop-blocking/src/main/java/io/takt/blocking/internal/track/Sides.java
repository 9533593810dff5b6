package io.takt.blocking.internal.track;

import java.util.BitSet;

/**
 * The loading times of the early wagons, which have the earlier deadline, and of the late ones,
 * both descending. Wagons are named by their rank here.
 *
 * <p>A pairing is a walk through states (late wagons seen, early wagons used, phase). Each late
 * wagon is skipped or paired with the next early one. Once, in phase {@link #OPEN}, the next early
 * wagon may form the special pair with the longest late wagon that was skipped.
 */
final class Sides {
  /** The phase in which the special pair is still to be had. */
  static final int OPEN = 0;

  /** The phase after the special pair, or throughout if there can be none. */
  static final int CLOSED = 1;

  static final int PHASES = 2;

  private final long[] early;
  private final long[] late;
  private final int firstPhase;

  Sides(long[] early, long[] late, boolean hasSpecialPair) {
    this.early = early;
    this.late = late;
    this.firstPhase = hasSpecialPair ? OPEN : CLOSED;
  }

  int firstPhase() {
    return firstPhase;
  }

  int earlyCount() {
    return early.length;
  }

  int lateCount() {
    return late.length;
  }

  /** Returns how many early wagons can be in use when this many late ones have been seen. */
  int mostUsed(int seen) {
    return Math.min(seen, early.length);
  }

  long excess(int lateRank, int earlyRank) {
    return Math.max(0, late[lateRank] - early[earlyRank]);
  }

  long overlap(int lateRank, int earlyRank) {
    return Math.min(late[lateRank], early[earlyRank]);
  }

  /** Returns whether a late wagon has been skipped that is surely as long as the next early one. */
  boolean allowsSpecial(int seen, int used) {
    return used < mostUsed(seen) && early[used] <= late[seen - 1];
  }

  long specialOverlap(int earlyRank) {
    return early[earlyRank];
  }

  /** Returns the pairing with the most overlap: longest with longest. */
  Pairing shortest() {
    BitSet paired = new BitSet();
    paired.set(0, mostUsed(late.length));
    return pairing(paired, Pairing.NO_SPECIAL);
  }

  /** Returns the best ordinary pairing that delays no early wagon. */
  Pairing withoutExcess() {
    BitSet paired = new BitSet();
    for (int rank = 0, used = 0; rank < late.length && used < early.length; rank++) {
      if (excess(rank, used) == 0) {
        paired.set(rank);
        used++;
      }
    }
    return pairing(paired, Pairing.NO_SPECIAL);
  }

  /** Adds up a pairing's excess and overlap. */
  Pairing pairing(BitSet paired, int special) {
    long excess = 0;
    long overlap = special == Pairing.NO_SPECIAL ? 0 : early[special];
    int used = 0;
    for (int rank = paired.nextSetBit(0); rank >= 0; rank = paired.nextSetBit(rank + 1)) {
      used += used == special ? 1 : 0;
      excess += excess(rank, used);
      overlap += overlap(rank, used++);
    }
    return new Pairing(paired, special, excess, overlap);
  }
}
