/** New strategy projects. */
@NullMarked
package org.hotlap.kit.internal;

import org.jspecify.annotations.NullMarked;
