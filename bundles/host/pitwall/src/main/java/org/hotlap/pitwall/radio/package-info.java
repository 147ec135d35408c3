/** The signed UDP link between the cars and a pit wall. */
@NullMarked
package org.hotlap.pitwall.radio;

import org.jspecify.annotations.NullMarked;
