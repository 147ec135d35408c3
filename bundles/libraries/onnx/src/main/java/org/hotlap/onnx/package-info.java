/** ONNX Runtime, loaded once. */
@NullMarked
package org.hotlap.onnx;

import org.jspecify.annotations.NullMarked;
