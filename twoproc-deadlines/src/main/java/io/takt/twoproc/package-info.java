/** Exact plans for equal jobs on two machines. Start at {@link io.takt.twoproc.TwoProcessors}. */
@NullMarked
package io.takt.twoproc;

import org.jspecify.annotations.NullMarked;
