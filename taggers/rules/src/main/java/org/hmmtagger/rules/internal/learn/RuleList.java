package org.hmmtagger.rules.internal.learn;

import org.hmmtagger.core.method.Progress;
import org.hmmtagger.rules.internal.learn.Learner.Learned;
import org.hmmtagger.rules.internal.syntax.Grammar;

/** The text of the rules learned so far, each with its gain as a comment. */
final class RuleList {
    private final int maxRules;
    private final int minGain;
    private final Progress progress;
    private final StringBuilder text = new StringBuilder();
    private int count;

    RuleList(int maxRules, int minGain, Progress progress) {
        this.maxRules = maxRules;
        this.minGain = minGain;
        this.progress = progress;
    }

    void learn(String title, Stage stage) {
        // Rules for unknown words come first, and must leave room for the more valuable ones for context.
        int limit = stage.forUnknown() ? maxRules / 4 : maxRules;
        Learner learner = new Learner(stage, minGain);
        text.append("\n# Rules for ").append(title).append('\n');
        while (count < limit) {
            Learned next = learner.next();
            if (next == null) {
                break;
            }
            text.append(next.rule()).append("  # gain ").append(next.gain());
            text.append(": fixed ").append(next.fixed()).append(", broke ").append(next.broke());
            text.append('\n');
            progress.update("rules", ++count, maxRules, title + ", gain " + next.gain());
        }
    }

    Grammar grammar() {
        progress.update("rules", count, count, "");
        return Grammar.parse(text.toString(), "the learned rules");
    }
}
