package io.takt.twoproc.internal;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The kinds of precedence graph that {@link TaskGraphGenerator} draws. Arcs run to later jobs. */
enum GraphShape {
  /** As many chains as the width, side by side. */
  CHAINS {
    @Override
    IntStream predecessors(int job, int width, SplittableRandom random) {
      return job < width ? IntStream.empty() : IntStream.of(job - width);
    }
  },

  /** Layers of the width, in which each job follows up to three of the layer before. */
  LAYERS {
    @Override
    IntStream predecessors(int job, int width, SplittableRandom random) {
      int layer = job - job % width;
      return layer == 0 ? IntStream.empty() : random.ints(3, layer - width, layer);
    }
  },

  /** One tree, in which each job follows one of the last {@code width}. */
  TREE {
    @Override
    IntStream predecessors(int job, int width, SplittableRandom random) {
      return job == 0 ? IntStream.empty() : random.ints(1, Math.max(0, job - width), job);
    }
  },

  /** Each job follows up to {@code width} jobs from anywhere before it. */
  DENSE {
    @Override
    IntStream predecessors(int job, int width, SplittableRandom random) {
      return job == 0 ? IntStream.empty() : random.ints(Math.min(width, job), 0, job);
    }
  };

  /** Draws a job's predecessors, perhaps with repeats. */
  abstract IntStream predecessors(int job, int width, SplittableRandom random);
}
