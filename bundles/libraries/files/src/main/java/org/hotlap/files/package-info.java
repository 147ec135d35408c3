/** Reading what people save and type; atomic writing. */
@NullMarked
package org.hotlap.files;

import org.jspecify.annotations.NullMarked;
