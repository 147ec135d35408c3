/** The detection and tracking stages: from scans to opponents. */
@NullMarked
package org.hotlap.driver.internal.perception;

import org.jspecify.annotations.NullMarked;
