/** From sweeps and images to opponents. */
@NullMarked
@Version("1.1.0")
package org.hotlap.api.perception;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
