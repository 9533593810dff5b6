/** The conformance suite for solvers, and the brute force that it compares them with. */
@NullMarked
package io.takt.testkit;

import org.jspecify.annotations.NullMarked;
