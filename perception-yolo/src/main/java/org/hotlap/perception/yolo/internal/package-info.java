/** YOLO detector. */
@NullMarked
package org.hotlap.perception.yolo.internal;

import org.jspecify.annotations.NullMarked;
