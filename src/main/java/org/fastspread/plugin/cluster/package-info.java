/**
 * The database's side of Apache Spark, which needs none of Spark's classes.
 *
 * <p>Start at {@code SparkCluster}. It sends batches through the pipes of a {@code DriverProcess},
 * whose own source is in {@code src/spark}.
 */
@NullMarked
package org.fastspread.plugin.cluster;

import org.jspecify.annotations.NullMarked;
