/** The values that the stages of a tick pass on. */
@NullMarked
package org.hotlap.driver.internal.pipeline;

import org.jspecify.annotations.NullMarked;
