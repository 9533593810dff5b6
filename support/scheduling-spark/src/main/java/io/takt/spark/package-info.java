/** Batches of instances on Apache Spark. Start at {@link io.takt.spark.SparkBatch}. */
@NullMarked
package io.takt.spark;

import org.jspecify.annotations.NullMarked;
