/** SVG plots and self-contained pages. */
@NullMarked
package org.hotlap.report;

import org.jspecify.annotations.NullMarked;
