/** The binding to IPOPT. */
@NullMarked
package org.hotlap.ipopt;

import org.jspecify.annotations.NullMarked;
