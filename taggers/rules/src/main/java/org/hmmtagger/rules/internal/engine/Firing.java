package org.hmmtagger.rules.internal.engine;

/** A rule's effect on one word, with the word's current tag before and after. */
record Firing(int position, int rule, int before, int after) {}
