/** What a running car tells the pit wall, by radio or through a recording. */
@NullMarked
package org.hotlap.pitwall.telemetry;

import org.jspecify.annotations.NullMarked;
