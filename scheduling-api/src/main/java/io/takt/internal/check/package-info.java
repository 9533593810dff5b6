/** The rules of a valid schedule. */
@NullMarked
package io.takt.internal.check;

import org.jspecify.annotations.NullMarked;
