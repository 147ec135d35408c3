/** The supervisor, the rule of responsibility that it checks plans against, and the emergency stop. */
@NullMarked
package org.hotlap.safety.supervision;

import org.jspecify.annotations.NullMarked;
