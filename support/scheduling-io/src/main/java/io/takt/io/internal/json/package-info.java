/** Instances and results as streamed JSON. */
@NullMarked
package io.takt.io.internal.json;

import org.jspecify.annotations.NullMarked;
