/** Seeded plants and projects for {@code takt generate}. */
@NullMarked
package io.takt.resource.internal.generate;

import org.jspecify.annotations.NullMarked;
