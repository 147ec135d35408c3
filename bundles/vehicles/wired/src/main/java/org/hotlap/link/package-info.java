/** A car at the far end of one or more links, and a simulated car that stands in for one. */
@NullMarked
package org.hotlap.link;

import org.jspecify.annotations.NullMarked;
