/** CAN databases in Vector's DBC text, and the frames that they describe. */
@NullMarked
package org.hotlap.can.dbc;

import org.jspecify.annotations.NullMarked;
