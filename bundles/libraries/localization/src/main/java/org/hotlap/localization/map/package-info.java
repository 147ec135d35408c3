/** Maps of flat surface patches, built from LiDAR sweeps, and the registration of a sweep to one. */
@NullMarked
package org.hotlap.localization.map;

import org.jspecify.annotations.NullMarked;
