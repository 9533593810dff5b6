/** Plans two band saws with one family of Takt. */
@NullMarked
package com.example.cutting;

import org.jspecify.annotations.NullMarked;
