/** Labels a recording's clouds and images from where its opponents were. */
@NullMarked
package org.hotlap.perceptiontools.internal.labelling;

import org.jspecify.annotations.NullMarked;
