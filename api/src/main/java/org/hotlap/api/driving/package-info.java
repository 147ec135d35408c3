/** From the situation to a plan, and from the plan to a command. */
@NullMarked
@Version("1.1.0")
package org.hotlap.api.driving;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
