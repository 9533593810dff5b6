/** The algorithms as solvers that the scheduler can run. */
@NullMarked
package io.takt.tardiness.internal.solver;

import org.jspecify.annotations.NullMarked;
