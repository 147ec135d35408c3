/** A plant that is a Functional Mock-up Unit. */
@NullMarked
package org.hotlap.fmu;

import org.jspecify.annotations.NullMarked;
