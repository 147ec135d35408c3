/** The commands {@code inspect} and {@code export}, for anyone's MCAP files. */
@NullMarked
package org.hotlap.recorder.internal.exporting;

import org.jspecify.annotations.NullMarked;
