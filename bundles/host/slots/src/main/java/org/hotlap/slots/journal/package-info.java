/** What a driver is asked, what it reports, and all that it takes to drive the same run again. */
@NullMarked
package org.hotlap.slots.journal;

import org.jspecify.annotations.NullMarked;
