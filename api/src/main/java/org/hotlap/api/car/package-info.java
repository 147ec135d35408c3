/** The car's parameters. */
@NullMarked
@Version("1.1.0")
package org.hotlap.api.car;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
