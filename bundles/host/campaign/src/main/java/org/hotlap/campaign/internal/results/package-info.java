/** The folder in which results are kept as they come. */
@NullMarked
package org.hotlap.campaign.internal.results;

import org.jspecify.annotations.NullMarked;
