/** Radar detector. */
@NullMarked
package org.hotlap.perception.radar.internal;

import org.jspecify.annotations.NullMarked;
