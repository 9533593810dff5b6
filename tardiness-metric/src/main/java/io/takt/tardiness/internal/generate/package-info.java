/** Random instances. */
@NullMarked
package io.takt.tardiness.internal.generate;

import org.jspecify.annotations.NullMarked;
