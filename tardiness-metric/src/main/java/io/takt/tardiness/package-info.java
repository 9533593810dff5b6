/**
 * One machine with due dates, as plain types: {@link io.takt.tardiness.OneMachine} holds the jobs,
 * {@link io.takt.tardiness.Metric} runs the metric method, and {@link
 * io.takt.tardiness.OptimalOrders} has the exact algorithms.
 */
@NullMarked
package io.takt.tardiness;

import org.jspecify.annotations.NullMarked;
