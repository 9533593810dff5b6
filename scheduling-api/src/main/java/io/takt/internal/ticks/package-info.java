/** Turns an instance into dense indexes and whole ticks. */
@NullMarked
package io.takt.internal.ticks;

import org.jspecify.annotations.NullMarked;
