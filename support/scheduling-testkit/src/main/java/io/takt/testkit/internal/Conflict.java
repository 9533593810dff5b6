package io.takt.testkit.internal;

import java.util.List;

/**
 * A rule that some starts break.
 *
 * @param remedies lists of orders; a valid schedule that starts no task earlier keeps one list
 *     whole
 */
record Conflict(long time, String what, List<List<Order>> remedies) {}
