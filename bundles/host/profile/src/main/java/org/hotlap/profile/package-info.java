/** Race profiles. */
@NullMarked
package org.hotlap.profile;

import org.jspecify.annotations.NullMarked;
