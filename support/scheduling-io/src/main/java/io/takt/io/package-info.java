/**
 * Files in and out: start at {@link io.takt.io.InstanceFiles} and {@link io.takt.io.ResultFiles}.
 */
@NullMarked
package io.takt.io;

import org.jspecify.annotations.NullMarked;
