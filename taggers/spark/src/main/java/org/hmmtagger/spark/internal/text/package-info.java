/** Text as Spark holds it. */
@NullMarked
package org.hmmtagger.spark.internal.text;

import org.jspecify.annotations.NullMarked;
