/** Solving: the scheduler, its options and its results. */
@NullMarked
package io.takt.solve;

import org.jspecify.annotations.NullMarked;
