/** Pure pursuit controller. */
@NullMarked
package org.hotlap.control.purepursuit.internal;

import org.jspecify.annotations.NullMarked;
