/** Pit lanes, and how a track's options describe one. */
@NullMarked
package org.hotlap.track.internal.pits;

import org.jspecify.annotations.NullMarked;
