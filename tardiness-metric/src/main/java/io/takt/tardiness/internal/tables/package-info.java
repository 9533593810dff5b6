/** Reruns the experiments of the metric method's paper. */
@NullMarked
package io.takt.tardiness.internal.tables;

import org.jspecify.annotations.NullMarked;
