/** Sensors, what they report, and the car's state that follows from it. */
@NullMarked
@Version("1.1.0")
package org.hotlap.api.sensing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
