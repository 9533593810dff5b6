package io.takt.shop.internal;

/** A binary heap of indexes with long keys: the least key first, and then the least index. */
public final class IndexHeap {
  private final long[] keys;
  private final int[] indexes;
  private int size;

  /** An empty heap that never holds more than {@code capacity} entries at once. */
  public IndexHeap(int capacity) {
    keys = new long[capacity];
    indexes = new int[capacity];
  }

  /** Whether nothing is held. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** The number of entries. */
  public int size() {
    return size;
  }

  /** The key of the first entry. */
  public long firstKey() {
    return keys[0];
  }

  /** The index of the first entry. */
  public int first() {
    return indexes[0];
  }

  /** Adds an entry. */
  public void add(long key, int index) {
    int hole = size++;
    while (hole > 0 && !precedes((hole - 1) / 2, key, index)) {
      hole = fill(hole, (hole - 1) / 2);
    }
    keys[hole] = key;
    indexes[hole] = index;
  }

  /** Removes the first entry and returns its index. */
  public int poll() {
    int first = indexes[0];
    long key = keys[--size];
    int index = indexes[size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && precedes(child + 1, keys[child], indexes[child])) {
        child++;
      }
      if (!precedes(child, key, index)) {
        break;
      }
      hole = fill(hole, child);
    }
    keys[hole] = key;
    indexes[hole] = index;
    return first;
  }

  private boolean precedes(int slot, long key, int index) {
    return keys[slot] < key || (keys[slot] == key && indexes[slot] < index);
  }

  private int fill(int hole, int slot) {
    keys[hole] = keys[slot];
    indexes[hole] = indexes[slot];
    return slot;
  }
}
