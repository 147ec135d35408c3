/** Pictures of what a detector found. */
@NullMarked
package org.hotlap.perceptiontools.internal.picture;

import org.jspecify.annotations.NullMarked;
