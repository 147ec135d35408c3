/** The command {@code pitwall}. */
@NullMarked
package org.hotlap.pitwall.internal;

import org.jspecify.annotations.NullMarked;
