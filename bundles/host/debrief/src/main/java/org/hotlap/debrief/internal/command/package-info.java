/** The command {@code debrief}. */
@NullMarked
package org.hotlap.debrief.internal.command;

import org.jspecify.annotations.NullMarked;
