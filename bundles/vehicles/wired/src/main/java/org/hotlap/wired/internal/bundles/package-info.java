/** Finds links among the installed bundles. */
@NullMarked
package org.hotlap.wired.internal.bundles;

import org.jspecify.annotations.NullMarked;
