package io.takt.tardiness.internal.core;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Sorting and rearranging arrays of job indexes. */
public final class Orders {
  /** Bits sorted in a pass: more means fewer passes, and counters that leave the cache. */
  private static final int DIGIT_BITS = 11;

  /** Below this many jobs, clearing the counters costs more than an insertion sort. */
  private static final int RADIX_THRESHOLD = 64;

  private Orders() {}

  /** Returns all indexes sorted by the first key, ties by the later keys and last by index. */
  public static int[] sortedBy(long[]... keys) {
    int[] order = IntStream.range(0, keys[0].length).toArray();
    for (int rank = keys.length - 1; rank >= 0; rank--) {
      if (order.length < RADIX_THRESHOLD) {
        insertionSort(order, keys[rank]);
      } else {
        order = radixSort(order, keys[rank]);
      }
    }
    return order;
  }

  /** Returns the position of each job in an order. */
  public static int[] positions(int[] order) {
    int[] positions = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      positions[order[position]] = position;
    }
    return positions;
  }

  /** Moves the job at one position to another, shifting those between. */
  public static void move(int[] order, int from, int to) {
    int job = order[from];
    if (from < to) {
      System.arraycopy(order, from + 1, order, from, to - from);
    } else {
      System.arraycopy(order, to, order, to + 1, from - to);
    }
    order[to] = job;
  }

  /** Exchanges the jobs at two positions. */
  public static void swap(int[] order, int first, int second) {
    int job = order[first];
    order[first] = order[second];
    order[second] = job;
  }

  private static void insertionSort(int[] order, long[] key) {
    for (int next = 1; next < order.length; next++) {
      int place = next;
      while (place > 0 && key[order[place - 1]] > key[order[next]]) {
        place--;
      }
      move(order, next, place);
    }
  }

  private static int[] radixSort(int[] order, long[] key) {
    long least = Arrays.stream(key).min().orElseThrow();
    long range = Arrays.stream(key).max().orElseThrow() - least;
    int bits = Long.SIZE - Long.numberOfLeadingZeros(range);
    int[] source = order;
    int[] target = new int[order.length];
    for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
      int[] next = new int[(1 << DIGIT_BITS) + 1];
      for (long value : key) {
        next[digit(value - least, shift) + 1]++;
      }
      for (int digit = 1; digit < next.length; digit++) {
        next[digit] += next[digit - 1];
      }
      for (int job : source) {
        target[next[digit(key[job] - least, shift)]++] = job;
      }
      int[] sorted = target;
      target = source;
      source = sorted;
    }
    return source;
  }

  private static int digit(long value, int shift) {
    return (int) (value >>> shift) & ((1 << DIGIT_BITS) - 1);
  }
}
