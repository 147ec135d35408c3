/** The models that predict a log, and their parameters. */
@NullMarked
package org.hotlap.fit.internal.model;

import org.jspecify.annotations.NullMarked;
