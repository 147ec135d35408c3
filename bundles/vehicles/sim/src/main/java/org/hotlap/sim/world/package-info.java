/** What is true in the simulator, and the faults that can be put into it. */
@NullMarked
package org.hotlap.sim.world;

import org.jspecify.annotations.NullMarked;
