/** The checks on what arrives over a link. */
@NullMarked
package org.hotlap.link.internal.monitor;

import org.jspecify.annotations.NullMarked;
