/** The command {@code replay}. */
@NullMarked
package org.hotlap.recorder.internal.replaying;

import org.jspecify.annotations.NullMarked;
