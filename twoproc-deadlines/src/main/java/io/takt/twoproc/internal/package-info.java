/** The algorithms for equal jobs on identical machines, on dense indexes and ticks. */
@NullMarked
package io.takt.twoproc.internal;

import org.jspecify.annotations.NullMarked;
