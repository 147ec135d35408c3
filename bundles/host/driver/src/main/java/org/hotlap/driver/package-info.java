/** One car's loop. */
@NullMarked
package org.hotlap.driver;

import org.jspecify.annotations.NullMarked;
