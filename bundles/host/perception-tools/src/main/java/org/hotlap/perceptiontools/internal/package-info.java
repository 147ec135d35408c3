/** The detect and dataset commands. */
@NullMarked
package org.hotlap.perceptiontools.internal;

import org.jspecify.annotations.NullMarked;
