/** Races in processes of their own, which may crash or hang without harm to the campaign. */
@NullMarked
package org.hotlap.campaign.internal.workers;

import org.jspecify.annotations.NullMarked;
