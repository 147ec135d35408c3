/** What an operator can ask of a car on a link. */
@NullMarked
package org.hotlap.remote.operator;

import org.jspecify.annotations.NullMarked;
