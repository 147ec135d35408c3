/** Sampled signals, for fits and debriefs. */
@NullMarked
package org.hotlap.fit.signal;

import org.jspecify.annotations.NullMarked;
