/** The checker, which shares no code with any solver. */
@NullMarked
package io.takt.check;

import org.jspecify.annotations.NullMarked;
