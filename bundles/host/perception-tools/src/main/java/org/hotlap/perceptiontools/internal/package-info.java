/** The detect, dataset and evaluate commands. */
@NullMarked
package org.hotlap.perceptiontools.internal;

import org.jspecify.annotations.NullMarked;
