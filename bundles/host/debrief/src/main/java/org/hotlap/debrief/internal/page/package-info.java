/** What the debrief's page is drawn from. */
@NullMarked
package org.hotlap.debrief.internal.page;

import org.jspecify.annotations.NullMarked;
