/** The commands {@code race} and {@code check}, and what they write. */
@NullMarked
package org.hotlap.race.internal;

import org.jspecify.annotations.NullMarked;
