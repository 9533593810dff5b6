/** What is to be scheduled, and schedules of it. Every type but the builders is immutable. */
@NullMarked
package io.takt.model;

import org.jspecify.annotations.NullMarked;
