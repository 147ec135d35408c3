/** What the signals of a car's CAN bus mean to the stack, and logs of that bus. */
@NullMarked
package org.hotlap.can;

import org.jspecify.annotations.NullMarked;
