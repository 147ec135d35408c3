/** LiDAR detector without learning. */
@NullMarked
package org.hotlap.perception.clusters.internal;

import org.jspecify.annotations.NullMarked;
