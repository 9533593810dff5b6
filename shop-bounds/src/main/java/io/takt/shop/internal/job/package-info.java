/** Bounds and searches for the job shop. */
@NullMarked
package io.takt.shop.internal.job;

import org.jspecify.annotations.NullMarked;
