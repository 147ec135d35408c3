/** From a survey to a smooth track. */
@NullMarked
package org.hotlap.track.internal.shaping;

import org.jspecify.annotations.NullMarked;
