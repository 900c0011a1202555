package org.hmmtagger.core.method;

/**
 * Something that a user can choose about a training method.
 *
 * @param name the command line's option without its dashes, such as {@code order}
 * @param defaultValue the value when none is given: empty if there is none, {@code false} for a flag
 * @param description one sentence for the help
 */
public record Setting(String name, String defaultValue, String description) {}
