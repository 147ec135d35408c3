/** Hosts the strategies of each slot: warm-up, takeover, deadlines, fallbacks and shadows. */
@NullMarked
package org.hotlap.slots;

import org.jspecify.annotations.NullMarked;
