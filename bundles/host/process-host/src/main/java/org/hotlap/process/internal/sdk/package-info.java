/** Writes the parts of the Python and C++ libraries that follow from the schema. */
@NullMarked
package org.hotlap.process.internal.sdk;

import org.jspecify.annotations.NullMarked;
