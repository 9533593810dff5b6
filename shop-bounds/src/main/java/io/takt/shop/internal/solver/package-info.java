/** The shop algorithms as solvers. */
@NullMarked
package io.takt.shop.internal.solver;

import org.jspecify.annotations.NullMarked;
