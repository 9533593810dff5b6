package io.takt.blocking.internal.track;

import java.util.BitSet;

/**
 * Which wagons load at the same time. The paired late wagons take the longest early ones, both in
 * descending order, leaving out the special one.
 *
 * @param paired the ranks of the late wagons in ordinary pairs
 * @param special the rank of the early wagon in the special pair, or {@link #NO_SPECIAL}
 * @param excess how much later than their own load the early wagons are gone
 * @param overlap how much sooner than the sum of both loads all wagons are gone
 */
record Pairing(BitSet paired, int special, long excess, long overlap) {
  static final int NO_SPECIAL = -1;
}
