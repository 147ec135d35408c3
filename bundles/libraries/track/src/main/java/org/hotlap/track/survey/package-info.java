/** What a track file says, before anything is smoothed. */
@NullMarked
package org.hotlap.track.survey;

import org.jspecify.annotations.NullMarked;
