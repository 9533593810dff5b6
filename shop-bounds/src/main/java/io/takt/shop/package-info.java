/**
 * Flow shops and job shops: optimal rules for two machines, and guaranteed schedules for three. The
 * searches for any number of machines run through {@link io.takt.solve.Scheduler}.
 */
@NullMarked
package io.takt.shop;

import org.jspecify.annotations.NullMarked;
