/** Point-cloud files, and the corrections and filters that detectors share. */
@NullMarked
package org.hotlap.clouds;

import org.jspecify.annotations.NullMarked;
