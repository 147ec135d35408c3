/** One car, driven in real time through its links. */
@NullMarked
package org.hotlap.drive.internal;

import org.jspecify.annotations.NullMarked;
