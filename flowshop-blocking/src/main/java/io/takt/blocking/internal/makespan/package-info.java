/** The makespan of a blocking flow shop: exact for two machines, searched for more. */
@NullMarked
package io.takt.blocking.internal.makespan;

import org.jspecify.annotations.NullMarked;
