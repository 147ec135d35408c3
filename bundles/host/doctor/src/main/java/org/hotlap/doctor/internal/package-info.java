/** The command {@code doctor}. */
@NullMarked
package org.hotlap.doctor.internal;

import org.jspecify.annotations.NullMarked;
