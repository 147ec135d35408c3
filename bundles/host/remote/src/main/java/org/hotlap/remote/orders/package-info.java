/** What an operator can ask of a car on a link. */
@NullMarked
package org.hotlap.remote.orders;

import org.jspecify.annotations.NullMarked;
