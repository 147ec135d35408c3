/** A practice opponent. */
@NullMarked
package org.hotlap.planner.sparring.internal;

import org.jspecify.annotations.NullMarked;
