/** Results for people to look at: as plain text, as an SVG picture and as an HTML page. */
@NullMarked
package io.takt.io.internal.report;

import org.jspecify.annotations.NullMarked;
