/** From a driver's journal to the disk. */
@NullMarked
package org.hotlap.recorder.internal.writing;

import org.jspecify.annotations.NullMarked;
