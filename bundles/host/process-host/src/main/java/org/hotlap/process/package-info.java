/** Hosts strategies that run in processes of their own. */
@NullMarked
package org.hotlap.process;

import org.jspecify.annotations.NullMarked;
