/** The checks that a strategy's answer has to pass before it is used. */
@NullMarked
package org.hotlap.safety.checks;

import org.jspecify.annotations.NullMarked;
