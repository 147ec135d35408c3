/** The checks on what arrives over a link. */
@NullMarked
package org.hotlap.wired.internal.watch;

import org.jspecify.annotations.NullMarked;
