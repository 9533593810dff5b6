package io.takt.twoproc.internal;

import java.util.Arrays;

/** A binary heap of jobs by least key, then least index, from which any job can be removed. */
final class JobHeap {
  private static final int ABSENT = -1;

  private final int[] heap;
  private final int[] position;
  private final long[] key;
  private int size;

  JobHeap(int jobs) {
    heap = new int[jobs];
    position = new int[jobs];
    key = new long[jobs];
    Arrays.fill(position, ABSENT);
  }

  boolean isEmpty() {
    return size == 0;
  }

  int peek() {
    return heap[0];
  }

  /** Returns the least key, or {@link Long#MAX_VALUE} if the heap is empty. */
  long leastKey() {
    return size == 0 ? Long.MAX_VALUE : key[heap[0]];
  }

  int poll() {
    int job = heap[0];
    remove(job);
    return job;
  }

  /** Adds a job that is not in the heap. */
  void add(int job, long jobKey) {
    key[job] = jobKey;
    settle(job, size++);
  }

  /** Removes the job if it is in the heap. */
  void remove(int job) {
    int hole = position[job];
    if (hole != ABSENT) {
      position[job] = ABSENT;
      if (hole != --size) {
        settle(heap[size], hole);
      }
    }
  }

  /** Moves the hole up or down to where the job belongs, and puts the job there. */
  private void settle(int job, int hole) {
    while (hole > 0 && precedes(job, heap[(hole - 1) / 2])) {
      put(heap[(hole - 1) / 2], hole);
      hole = (hole - 1) / 2;
    }
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (!precedes(heap[child], job)) {
        break;
      }
      put(heap[child], hole);
      hole = child;
    }
    put(job, hole);
  }

  private void put(int job, int index) {
    heap[index] = job;
    position[job] = index;
  }

  private boolean precedes(int job, int other) {
    return key[job] < key[other] || (key[job] == key[other] && job < other);
  }
}
