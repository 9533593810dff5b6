/**
 * The dynamic programs of Eremeev and Kovalenko. The tasks are split into the fewest chains, and a
 * state says how far each chain has come.
 */
@NullMarked
package io.takt.resource.internal.chain;

import org.jspecify.annotations.NullMarked;
