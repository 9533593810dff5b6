/** Lower bounds. */
@NullMarked
package io.takt.tardiness.internal.bound;

import org.jspecify.annotations.NullMarked;
