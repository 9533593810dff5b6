/** The exact method for a loading track of two stations. */
@NullMarked
package io.takt.blocking.internal.track;

import org.jspecify.annotations.NullMarked;
