/** What a recording holds, how to read it, and a recorded car as a vehicle. */
@NullMarked
package org.hotlap.replay;

import org.jspecify.annotations.NullMarked;
