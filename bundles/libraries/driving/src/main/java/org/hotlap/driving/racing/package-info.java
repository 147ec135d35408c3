/** Models of racing against other cars: what they will do when we are beside them, and what an attack would gain. */
@NullMarked
package org.hotlap.driving.racing;

import org.jspecify.annotations.NullMarked;
