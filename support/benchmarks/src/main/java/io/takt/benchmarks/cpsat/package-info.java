/** OR-Tools CP-SAT as an ordinary plug-in. */
@NullMarked
package io.takt.benchmarks.cpsat;

import org.jspecify.annotations.NullMarked;
