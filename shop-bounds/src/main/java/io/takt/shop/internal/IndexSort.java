package io.takt.shop.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Stable sorting of indexes by a key, without boxing. */
public final class IndexSort {
  private static final int DIGIT_BITS = 8;
  private static final int DIGITS = 1 << DIGIT_BITS;

  private IndexSort() {}

  /** The indexes of {@code key} by ascending key; ties keep their order. */
  public static int[] ascending(long[] key) {
    return ascending(IntStream.range(0, key.length).toArray(), key);
  }

  /** A copy of {@code indexes} by ascending {@code key[index]}; ties keep their order. */
  public static int[] ascending(int[] indexes, long[] key) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int index : indexes) {
      least = Math.min(least, key[index]);
      most = Math.max(most, key[index]);
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(most - least);
    int[] from = indexes.clone();
    int[] to = new int[from.length];
    int[] next = new int[DIGITS + 1];
    for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
      Arrays.fill(next, 0);
      for (int index : from) {
        next[digit(key[index] - least, shift) + 1]++;
      }
      for (int digit = 0; digit < DIGITS; digit++) {
        next[digit + 1] += next[digit];
      }
      for (int index : from) {
        to[next[digit(key[index] - least, shift)]++] = index;
      }
      int[] sorted = to;
      to = from;
      from = sorted;
    }
    return from;
  }

  private static int digit(long value, int shift) {
    return (int) (value >>> shift) & (DIGITS - 1);
  }
}
