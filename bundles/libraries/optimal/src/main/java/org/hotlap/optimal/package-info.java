/** Optimal control problems and their solvers. */
@NullMarked
package org.hotlap.optimal;

import org.jspecify.annotations.NullMarked;
