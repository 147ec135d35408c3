/** What the tracker and the localizer share. */
@NullMarked
package org.hotlap.estimation;

import org.jspecify.annotations.NullMarked;
