/** An inertial navigation filter, aided by GNSS, wheel speeds and poses from a map. */
@NullMarked
package org.hotlap.localization.filter;

import org.jspecify.annotations.NullMarked;
