/** Dispatching rules and local search. */
@NullMarked
package io.takt.tardiness.internal.search;

import org.jspecify.annotations.NullMarked;
