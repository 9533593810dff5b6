package io.takt.resource.internal.learning.engine;

/** A constraint that tightens bounds and can say why. */
public interface Propagator extends Reason {
  /** Tightens bounds on the trail. Returns false as soon as the trail refuses one. */
  boolean propagate();
}
