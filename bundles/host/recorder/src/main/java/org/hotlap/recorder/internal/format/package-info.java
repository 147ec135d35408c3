/** What the recorder and the replay agree on beyond the messages: the opening metadata, and requests. */
@NullMarked
package org.hotlap.recorder.internal.format;

import org.jspecify.annotations.NullMarked;
