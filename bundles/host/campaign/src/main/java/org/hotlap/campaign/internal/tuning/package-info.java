/** The search for the best settings, its confirmation on fresh seeds, and its report. */
@NullMarked
package org.hotlap.campaign.internal.tuning;

import org.jspecify.annotations.NullMarked;
