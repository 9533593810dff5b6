/** Seeded shops. */
@NullMarked
package io.takt.shop.internal.generate;

import org.jspecify.annotations.NullMarked;
