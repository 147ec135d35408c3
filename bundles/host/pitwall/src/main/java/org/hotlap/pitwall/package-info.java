/** Telemetry and the pit wall. */
@NullMarked
package org.hotlap.pitwall;

import org.jspecify.annotations.NullMarked;
