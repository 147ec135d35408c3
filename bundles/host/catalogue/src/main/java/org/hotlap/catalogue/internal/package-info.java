/** Strategy bundles in Felix: starting them, the plugins folder, pins, and the {@code strategies} command. */
@NullMarked
package org.hotlap.catalogue.internal;

import org.jspecify.annotations.NullMarked;
