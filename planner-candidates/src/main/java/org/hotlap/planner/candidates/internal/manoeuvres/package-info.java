/** Evaluates manoeuvres: predicts opponents, plans speeds and weighs risk. */
@NullMarked
package org.hotlap.planner.candidates.internal.manoeuvres;

import org.jspecify.annotations.NullMarked;
