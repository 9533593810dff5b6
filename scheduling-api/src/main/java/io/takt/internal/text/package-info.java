/** Wording that messages share. */
@NullMarked
package io.takt.internal.text;

import org.jspecify.annotations.NullMarked;
