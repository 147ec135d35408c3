/** The messages that are not values of the API. */
@NullMarked
package org.hotlap.process.messages;

import org.jspecify.annotations.NullMarked;
