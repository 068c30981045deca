/** Runs the cases of a study on Apache Spark. It is built only with the Maven profile {@code cluster}. */
@NullMarked
package org.waterloop.cluster;

import org.jspecify.annotations.NullMarked;
