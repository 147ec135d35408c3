/** Where clouds and images come from: staged scenes, files and recordings. */
@NullMarked
package org.hotlap.perceptiontools.internal.source;

import org.jspecify.annotations.NullMarked;
