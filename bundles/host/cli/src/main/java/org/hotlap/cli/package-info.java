/** The command line. */
@NullMarked
package org.hotlap.cli;

import org.jspecify.annotations.NullMarked;
