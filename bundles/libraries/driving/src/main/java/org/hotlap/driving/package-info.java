/** What controllers share: following a plan, speed control and gears. */
@NullMarked
@Version("1.1.0")
package org.hotlap.driving;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
