/** What surrounds any run in real time, simulated or not: the recording, the radio and the terminal. */
@NullMarked
package org.hotlap.race.live;

import org.jspecify.annotations.NullMarked;
