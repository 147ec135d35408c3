/** What is learned of the car and the road while driving. */
@NullMarked
@Version("1.0.0")
package org.hotlap.api.estimation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
