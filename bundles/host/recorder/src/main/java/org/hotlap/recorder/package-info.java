/** Recording and replaying runs. */
@NullMarked
package org.hotlap.recorder;

import org.jspecify.annotations.NullMarked;
