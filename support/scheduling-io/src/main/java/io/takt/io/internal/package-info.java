/** Chooses the reader of a file, and writes files whole or not at all. */
@NullMarked
package io.takt.io.internal;

import org.jspecify.annotations.NullMarked;
