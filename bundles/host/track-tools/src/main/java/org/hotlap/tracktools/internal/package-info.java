/** The track commands. */
@NullMarked
package org.hotlap.tracktools.internal;

import org.jspecify.annotations.NullMarked;
