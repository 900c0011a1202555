/** The entry point of the jar for {@code spark-submit}. */
@NullMarked
package org.hmmtagger.spark.internal;

import org.jspecify.annotations.NullMarked;
