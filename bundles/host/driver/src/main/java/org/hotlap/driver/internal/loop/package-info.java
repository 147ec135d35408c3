/** What reaches a driver from other threads. */
@NullMarked
package org.hotlap.driver.internal.loop;

import org.jspecify.annotations.NullMarked;
