/** One JSON request and one JSON reply for each connection to a Unix socket, and the commands that make them. */
@NullMarked
package org.hotlap.remote.internal;

import org.jspecify.annotations.NullMarked;
