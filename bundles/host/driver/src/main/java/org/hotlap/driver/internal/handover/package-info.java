/** Who is in charge of a slot: warm-up, takeover, deadlines, fallbacks and shadows, the same for every slot. */
@NullMarked
package org.hotlap.driver.internal.handover;

import org.jspecify.annotations.NullMarked;
