/** The commands {@code campaign} and {@code merge}. */
@NullMarked
package org.hotlap.campaign.internal;

import org.jspecify.annotations.NullMarked;
