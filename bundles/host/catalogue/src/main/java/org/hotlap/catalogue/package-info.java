/** The installed strategies and plugins. */
@NullMarked
package org.hotlap.catalogue;

import org.jspecify.annotations.NullMarked;
