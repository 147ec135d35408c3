/** The control and gate stages: from a plan to the command that is sent. */
@NullMarked
package org.hotlap.driver.internal.control;

import org.jspecify.annotations.NullMarked;
