/** The pit wall's page, and the server behind it. */
@NullMarked
package org.hotlap.pitwall.web;

import org.jspecify.annotations.NullMarked;
