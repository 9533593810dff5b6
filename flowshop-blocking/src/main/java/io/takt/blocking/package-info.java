/** The loading track and the blocking flow shop, as plain typed calls. */
@NullMarked
package io.takt.blocking;

import org.jspecify.annotations.NullMarked;
