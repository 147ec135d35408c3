/** Finds the command that was typed, runs it and turns its outcome into an exit status. */
@NullMarked
package org.hotlap.cli.internal;

import org.jspecify.annotations.NullMarked;
