/** Track files, the road frame and the race line. */
@NullMarked
@Version("1.1.0")
package org.hotlap.track;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
