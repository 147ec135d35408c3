/** The schema of the messages, their encoding and their channel. */
@NullMarked
package org.hotlap.process.wire;

import org.jspecify.annotations.NullMarked;
