/** Logs as tables, for the other commands that read them. */
@NullMarked
package org.hotlap.fit.logs;

import org.jspecify.annotations.NullMarked;
