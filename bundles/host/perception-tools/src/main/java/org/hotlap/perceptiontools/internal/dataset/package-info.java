/** Writes labelled clouds and images in the layouts that training tools read. */
@NullMarked
package org.hotlap.perceptiontools.internal.dataset;

import org.jspecify.annotations.NullMarked;
