/** The plain-text layouts of the public benchmark sets, one reader each. */
@NullMarked
package io.takt.io.internal.layout;

import org.jspecify.annotations.NullMarked;
