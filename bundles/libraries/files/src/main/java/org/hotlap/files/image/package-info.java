/** Pictures as the bytes of PNG and JPEG files. */
@NullMarked
package org.hotlap.files.image;

import org.jspecify.annotations.NullMarked;
