package org.hmmtagger.rules;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;

/**
 * A tagger that applies {@link Rules}, and can tell what they did. Models of the method {@code tbl} are of this type.
 * {@link #explain} names the rules that fired at each word.
 */
public interface RuleTagger extends Tagger {
    /**
     * What one rule did to a corpus.
     *
     * @param line where the rule starts in its file
     * @param rule its wording
     * @param fired how often it removed readings or changed a tag
     * @param fixed how many wrong tags it made right
     * @param broke how many right tags it made wrong
     */
    record Effect(int line, String rule, long fired, long fixed, long broke) {}

    /** Returns the mark of a comment in a rule file, which is what {@link #describe} gives. */
    @Override
    default String commentPrefix() {
        return "# ";
    }

    /** Returns the rules. */
    Rules rules();

    /** Returns for each word its tag and then the other readings that no rule has ruled out, the likeliest first. */
    List<List<String>> readings(Sentence sentence);

    /**
     * Returns the effect of each rule on tagged sentences, in the order of the rules. The sum of {@code fixed - broke}
     * is the number of right tags gained over tagging without the rules.
     */
    List<Effect> effects(Iterable<Sentence> gold);
}
