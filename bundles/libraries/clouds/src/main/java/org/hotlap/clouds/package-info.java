/** Point-cloud files. */
@NullMarked
package org.hotlap.clouds;

import org.jspecify.annotations.NullMarked;
