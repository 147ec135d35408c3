/** Reading a driver's answers, for all that follow its journal. */
@NullMarked
package org.hotlap.recorder.answers;

import org.jspecify.annotations.NullMarked;
