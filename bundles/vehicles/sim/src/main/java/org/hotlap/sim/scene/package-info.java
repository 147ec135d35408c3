/** What there is to see: the circuit, the cars, dust and light, as triangles in the world frame. */
@NullMarked
package org.hotlap.sim.scene;

import org.jspecify.annotations.NullMarked;
