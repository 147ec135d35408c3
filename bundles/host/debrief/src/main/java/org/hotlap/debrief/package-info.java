/** The debrief, as the pit wall uses it. */
@NullMarked
package org.hotlap.debrief;

import org.jspecify.annotations.NullMarked;
