/** Tables of numbers, as programs and spreadsheets save them. */
@NullMarked
package org.hotlap.files.table;

import org.jspecify.annotations.NullMarked;
