package io.takt.shop.internal.generate;

/**
 * The random numbers of E. Taillard, "Benchmarks for basic scheduling problems" (1993). With the
 * paper's seeds they give its instances.
 */
final class TaillardRandom {
  static final int MODULUS = Integer.MAX_VALUE;
  private static final long MULTIPLIER = 16_807;

  private long state;

  /** Seeds from 1 to 2^31 - 2 are taken as they are, and others are folded into that range. */
  TaillardRandom(long seed) {
    state = 1L + Math.floorMod(seed - 1, MODULUS - 1);
  }

  /** A whole number in the range, both ends included. */
  int between(int least, int most) {
    state = state * MULTIPLIER % MODULUS;
    return least + (int) (state * (most - least + 1) / MODULUS);
  }
}
