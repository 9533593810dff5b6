/** Views and helpers that Takt's own modules share. They may change in any release. */
@NullMarked
package io.takt.spi.family;

import org.jspecify.annotations.NullMarked;
