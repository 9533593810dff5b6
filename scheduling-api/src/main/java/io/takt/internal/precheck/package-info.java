/** Bounds and proofs of infeasibility that need no family. */
@NullMarked
package io.takt.internal.precheck;

import org.jspecify.annotations.NullMarked;
