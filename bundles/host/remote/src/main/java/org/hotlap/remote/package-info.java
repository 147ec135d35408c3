/** Talking to a running car. */
@NullMarked
package org.hotlap.remote;

import org.jspecify.annotations.NullMarked;
