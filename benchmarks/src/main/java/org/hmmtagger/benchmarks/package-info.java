/** Speed and accuracy, measured beside other libraries. */
@NullMarked
package org.hmmtagger.benchmarks;

import org.jspecify.annotations.NullMarked;
