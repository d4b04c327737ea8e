/**
 * A PSA on Apache Spark. It is compiled only under the Maven profile {@code cluster}, and nothing else uses it. Start at
 * {@link org.sojourn.cluster.SparkPsa}.
 */
package org.sojourn.cluster;
