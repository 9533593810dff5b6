package io.takt.tardiness.internal.core;

/** A binary heap of job indexes, least key first and ties by index. */
public final class JobHeap {
  private final long[] key;
  private final int[] heap;
  private int size;

  /** Creates an empty heap. The key of a job inside it may change only by falling at the top. */
  public JobHeap(long[] key) {
    this.key = key;
    this.heap = new int[key.length];
  }

  /** Returns whether the heap holds no job. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns the job with the least key. */
  public int peek() {
    return heap[0];
  }

  /** Adds a job that is not in the heap. */
  public void add(int job) {
    int hole = size++;
    while (hole > 0 && before(job, heap[(hole - 1) / 2])) {
      heap[hole] = heap[(hole - 1) / 2];
      hole = (hole - 1) / 2;
    }
    heap[hole] = job;
  }

  /** Removes and returns the job with the least key. */
  public int poll() {
    int top = heap[0];
    int last = heap[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && before(heap[child + 1], heap[child])) {
        child++;
      }
      if (!before(heap[child], last)) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = last;
    return top;
  }

  private boolean before(int first, int second) {
    return key[first] < key[second] || (key[first] == key[second] && first < second);
  }
}
