/** What a recording says of its track and cars. */
@NullMarked
package org.hotlap.recorder.setup;

import org.jspecify.annotations.NullMarked;
