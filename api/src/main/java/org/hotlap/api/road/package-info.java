/**
 * The track and its road frame: s runs along the reference line and wraps at the lap's length, d is the offset to its
 * left. Both are measured in plan view, as are all headings, curvatures and speeds.
 */
@NullMarked
@Version("1.0.0")
package org.hotlap.api.road;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
