/** Runs as signals over time, from recordings, tables and bags. */
@NullMarked
package org.hotlap.debrief.internal.runs;

import org.jspecify.annotations.NullMarked;
