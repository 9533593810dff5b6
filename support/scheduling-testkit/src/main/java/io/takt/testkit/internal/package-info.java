/** The parts of the conformance suite. */
@NullMarked
package io.takt.testkit.internal;

import org.jspecify.annotations.NullMarked;
