/** The solvers that the scheduler finds. */
@NullMarked
package io.takt.blocking.internal;

import org.jspecify.annotations.NullMarked;
