/** Sevastyanov's algorithms for three machines. */
@NullMarked
package io.takt.shop.internal.three;

import org.jspecify.annotations.NullMarked;
