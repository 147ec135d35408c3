/** The MCAP container format. */
@NullMarked
package org.hotlap.mcap;

import org.jspecify.annotations.NullMarked;
