/** Where and when calls into strategies run. This is all that differs between lock-step, real time and replay. */
@NullMarked
package org.hotlap.slots.schedule;

import org.jspecify.annotations.NullMarked;
