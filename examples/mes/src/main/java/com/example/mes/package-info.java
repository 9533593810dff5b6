/** The planning part of a manufacturing execution system. */
@NullMarked
package com.example.mes;

import org.jspecify.annotations.NullMarked;
