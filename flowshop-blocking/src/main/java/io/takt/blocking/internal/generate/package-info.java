/** Seeded loading tracks. */
@NullMarked
package io.takt.blocking.internal.generate;

import org.jspecify.annotations.NullMarked;
