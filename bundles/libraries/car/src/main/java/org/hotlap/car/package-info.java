/** Car files, tyres, engine and the grip envelope. */
@NullMarked
package org.hotlap.car;

import org.jspecify.annotations.NullMarked;
