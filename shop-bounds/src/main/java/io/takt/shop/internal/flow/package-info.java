/** Bounds and searches for the permutation flow shop. */
@NullMarked
package io.takt.shop.internal.flow;

import org.jspecify.annotations.NullMarked;
