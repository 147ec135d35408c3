/** What is made of the results: tables, statistics, the page and JUnit XML. */
@NullMarked
package org.hotlap.campaign.internal.summary;

import org.jspecify.annotations.NullMarked;
