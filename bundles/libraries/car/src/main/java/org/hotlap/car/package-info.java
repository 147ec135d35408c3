/** Car files, tyres, engine and the grip envelope. */
@NullMarked
@Version("1.1.0")
package org.hotlap.car;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
