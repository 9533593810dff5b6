/** What the shop algorithms share: pacing, sorting and a heap on primitive arrays. */
@NullMarked
package io.takt.shop.internal;

import org.jspecify.annotations.NullMarked;
