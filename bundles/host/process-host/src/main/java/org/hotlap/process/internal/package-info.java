/** Starts, calls and ends a plugin's process. */
@NullMarked
package org.hotlap.process.internal;

import org.jspecify.annotations.NullMarked;
