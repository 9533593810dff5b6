/** Projection by linear programming: the only package that touches ojAlgo. */
@NullMarked
package io.takt.tardiness.internal.linear;

import org.jspecify.annotations.NullMarked;
