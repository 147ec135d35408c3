/** Boots Felix. Only JDK types cross into the framework. */
@NullMarked
package org.hotlap.runtime;

import org.jspecify.annotations.NullMarked;
