/** Tagging, counting and the E-step of Baum–Welch on Apache Spark. A bad row is reported, and the job goes on. */
@NullMarked
package org.hmmtagger.spark;

import org.jspecify.annotations.NullMarked;
