/** The command line. It parses, calls the libraries and prints; it schedules nothing itself. */
@NullMarked
package io.takt.cli;

import org.jspecify.annotations.NullMarked;
