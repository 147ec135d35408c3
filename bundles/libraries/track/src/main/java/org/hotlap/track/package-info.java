/** Track files, the road frame and the race line. */
@NullMarked
package org.hotlap.track;

import org.jspecify.annotations.NullMarked;
