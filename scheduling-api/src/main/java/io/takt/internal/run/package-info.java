/** Runs solvers: routing, taking turns, and keeping what they find. */
@NullMarked
package io.takt.internal.run;

import org.jspecify.annotations.NullMarked;
