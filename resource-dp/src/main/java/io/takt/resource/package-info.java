/**
 * Scheduling under resources that vary with time: the chain partition of an instance, and the exact
 * algorithms by themselves. {@link io.takt.solve.Scheduler} finds all of this module's solvers
 * without any of these types.
 */
@NullMarked
package io.takt.resource;

import org.jspecify.annotations.NullMarked;
