/** The same processes on the executors of Apache Spark. */
@NullMarked
package org.hotlap.campaign.internal.spark;

import org.jspecify.annotations.NullMarked;
