/** Formulas that are written once, differentiated exactly and compiled to bytecode. */
@NullMarked
package org.hotlap.optimal.algebra;

import org.jspecify.annotations.NullMarked;
