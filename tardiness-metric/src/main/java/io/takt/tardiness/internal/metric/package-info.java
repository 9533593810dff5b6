/** The distance, the solvable classes and the metric method, in ticks. */
@NullMarked
package io.takt.tardiness.internal.metric;

import org.jspecify.annotations.NullMarked;
