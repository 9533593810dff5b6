/** What the exact solvers have in common. */
@NullMarked
package io.takt.resource.internal.proof;

import org.jspecify.annotations.NullMarked;
