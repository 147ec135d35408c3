/** {@code hotlap map}. */
@NullMarked
package org.hotlap.maptools.internal;

import org.jspecify.annotations.NullMarked;
