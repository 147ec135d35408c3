/** Where the other cars are expected to drive. */
@NullMarked
@Version("1.0.0")
package org.hotlap.api.prediction;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
