/** Finding the parameters that predict a log best, and how well the log pins them down. */
@NullMarked
package org.hotlap.fit.internal.fitting;

import org.jspecify.annotations.NullMarked;
