/** Exact algorithms. */
@NullMarked
package io.takt.tardiness.internal.exact;

import org.jspecify.annotations.NullMarked;
