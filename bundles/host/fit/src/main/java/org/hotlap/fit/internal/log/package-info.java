/** A car's log, read and cut into stretches to predict. */
@NullMarked
package org.hotlap.fit.internal.log;

import org.jspecify.annotations.NullMarked;
