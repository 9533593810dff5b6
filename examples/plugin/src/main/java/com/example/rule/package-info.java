/** A dispatching rule for Takt. */
@NullMarked
package com.example.rule;

import org.jspecify.annotations.NullMarked;
