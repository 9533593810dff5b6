/** Measures Takt: against CP-SAT, against the best known values, and against the clock. */
@NullMarked
package io.takt.benchmarks;

import org.jspecify.annotations.NullMarked;
