/** Compares detections with the truth. */
@NullMarked
package org.hotlap.perceptiontools.internal.score;

import org.jspecify.annotations.NullMarked;
