/** Finds links among the installed bundles. */
@NullMarked
package org.hotlap.link.internal.bundles;

import org.jspecify.annotations.NullMarked;
