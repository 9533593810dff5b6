/** What all formats share: encodings, limits, dates and the wording of messages. */
@NullMarked
package io.takt.io.internal.text;

import org.jspecify.annotations.NullMarked;
