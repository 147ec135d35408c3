/** The host's own way through the pit lane. */
@NullMarked
package org.hotlap.driver.internal.pits;

import org.jspecify.annotations.NullMarked;
