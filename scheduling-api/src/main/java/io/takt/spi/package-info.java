/** What a solver implements, and what it is given. */
@NullMarked
package io.takt.spi;

import org.jspecify.annotations.NullMarked;
