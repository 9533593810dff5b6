/** The optimal rules for two machines. */
@NullMarked
package io.takt.shop.internal.two;

import org.jspecify.annotations.NullMarked;
