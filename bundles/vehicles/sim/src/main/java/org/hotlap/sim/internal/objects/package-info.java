/** The sensors that report lists of objects: the radars, and the simulator's own list. */
@NullMarked
package org.hotlap.sim.internal.objects;

import org.jspecify.annotations.NullMarked;
