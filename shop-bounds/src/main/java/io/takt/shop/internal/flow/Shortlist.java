package io.takt.shop.internal.flow;

import io.takt.shop.internal.IndexHeap;

/** The most promising children of one layer of a beam, before any of them is built. */
final class Shortlist {
  final int[] parent;
  final int[] place;
  final boolean[] atFront;
  private final long[] bound;

  /** Slots by negated rank, so that the worst child is the first to go. */
  private final IndexHeap worstFirst;

  private long leastDroppedBound = Long.MAX_VALUE;

  Shortlist(int width) {
    parent = new int[width];
    place = new int[width];
    atFront = new boolean[width];
    bound = new long[width];
    worstFirst = new IndexHeap(width);
  }

  /** The children held are in the slots below this number. */
  int size() {
    return worstFirst.size();
  }

  /** Keeps a child if it is among those of the least rank, which must not be negative. */
  void add(double rank, long childBound, int childParent, int childPlace, boolean childAtFront) {
    // The bits of doubles that are not negative sort as their values do.
    long key = -Double.doubleToRawLongBits(rank);
    int slot = size();
    if (slot == parent.length) {
      if (key <= worstFirst.firstKey()) {
        leastDroppedBound = Math.min(leastDroppedBound, childBound);
        return;
      }
      slot = worstFirst.poll();
      leastDroppedBound = Math.min(leastDroppedBound, bound[slot]);
    }
    worstFirst.add(key, slot);
    bound[slot] = childBound;
    parent[slot] = childParent;
    place[slot] = childPlace;
    atFront[slot] = childAtFront;
  }

  /** The least bound of any child that found no room. */
  long leastDroppedBound() {
    return leastDroppedBound;
  }
}
