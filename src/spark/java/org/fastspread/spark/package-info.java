/**
 * The Spark application, which is compiled apart from the rest because Spark and Neo4j cannot share
 * a class path. Start at {@code SparkDriver}.
 */
@NullMarked
package org.fastspread.spark;

import org.jspecify.annotations.NullMarked;
