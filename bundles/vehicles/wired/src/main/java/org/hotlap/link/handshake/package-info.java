/** The start-up handshake between the stack, the drive-by-wire unit and race control. */
@NullMarked
package org.hotlap.link.handshake;

import org.jspecify.annotations.NullMarked;
