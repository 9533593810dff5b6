/** Order lists, resource tables and plans: what the cells of a sheet mean. */
@NullMarked
package io.takt.io.internal.table;

import org.jspecify.annotations.NullMarked;
