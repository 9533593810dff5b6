/** Seeded instances in which supply and demand vary with time. */
@NullMarked
package io.takt.resource.internal.chain.generate;

import org.jspecify.annotations.NullMarked;
