/** What a race is run from: the files and builds that a profile names, frozen events, and earlier results. */
@NullMarked
package org.hotlap.profile.inputs;

import org.jspecify.annotations.NullMarked;
