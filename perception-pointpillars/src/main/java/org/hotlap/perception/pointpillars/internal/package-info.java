/** PointPillars detector. */
@NullMarked
package org.hotlap.perception.pointpillars.internal;

import org.jspecify.annotations.NullMarked;
