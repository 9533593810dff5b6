/** Jobs as flat arrays, and the small tools that every algorithm here uses. */
@NullMarked
package io.takt.tardiness.internal.core;

import org.jspecify.annotations.NullMarked;
