/** Strategies that read the simulator's own state and object list. */
@NullMarked
package org.hotlap.truth.internal;

import org.jspecify.annotations.NullMarked;
