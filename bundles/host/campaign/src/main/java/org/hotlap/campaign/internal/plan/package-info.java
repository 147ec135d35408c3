/** From a campaign file to its races, each as a command line of {@code hotlap race}. */
@NullMarked
package org.hotlap.campaign.internal.plan;

import org.jspecify.annotations.NullMarked;
