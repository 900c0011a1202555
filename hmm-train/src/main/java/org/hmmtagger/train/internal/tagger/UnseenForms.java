package org.hmmtagger.train.internal.tagger;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.decode.internal.tagger.Spelling;
import org.hmmtagger.decode.internal.tagger.UnicodeClass;

/** Makes the forms that the lexicon lists for words outside the corpus. */
final class UnseenForms {
    /** A script is foreign unless this share of the words start in it. */
    private static final double LEAST_SCRIPT_SHARE = 0.01;

    private UnseenForms() {}

    /** Returns the corpus's forms, then those of the word list and, if any scripts are given, of the classes. */
    static List<Form> addTo(List<Form> forms, Guesses guesses, List<String> scripts) {
        List<Form> all = new ArrayList<>(forms);
        if (guesses.wordList != null) {
            all.addAll(listed(guesses.wordList, forms, guesses.caseless));
        }
        if (!scripts.isEmpty()) {
            all.addAll(classes(forms, scripts));
        }
        return all;
    }

    /** Returns the words of a list that are not among some forms. They have no counts. */
    private static List<Form> listed(Lexicon wordList, List<Form> forms, boolean caseless) {
        Set<String> taken = new HashSet<>();
        forms.forEach(form -> taken.add(form.normal));
        List<Form> listed = new ArrayList<>();
        Spelling spelling = new Spelling();
        wordList.forEach((word, entry) -> {
            spelling.set(word);
            String normal = (caseless ? spelling.ignoreCase() : spelling).normal();
            if (taken.add(normal)) {
                listed.add(new Form(normal, spelling.lowerCase(), spelling.shape()));
            }
        });
        return listed;
    }

    /** Returns the scripts that a corpus is written in; never none. */
    static List<String> scripts(List<Form> forms) {
        Map<String, Long> counts = new TreeMap<>();
        long words = 0;
        for (Form form : forms) {
            if (!form.normal.isEmpty() && Character.isLetter(form.normal.codePointAt(0))) {
                counts.merge(UnicodeClass.scriptOf(form.normal.codePointAt(0)), form.total, Long::sum);
                words += form.total;
            }
        }
        double least = LEAST_SCRIPT_SHARE * (double) words;
        counts.values().removeIf(count -> (double) count < least);
        return counts.isEmpty() ? List.of("LATIN") : List.copyOf(counts.keySet());
    }

    /** Returns for each class a form with the counts of all its members, and the states of the commonest. */
    private static List<Form> classes(List<Form> commonestFirst, List<String> scripts) {
        Map<UnicodeClass, Form> pooled = new EnumMap<>(UnicodeClass.class);
        for (Form form : commonestFirst) {
            UnicodeClass kind = UnicodeClass.of(form.normal, scripts);
            if (kind != null) {
                pooled.computeIfAbsent(kind, key -> new Form(key.key(), form.lowerCase, form.shape))
                        .addAll(form);
            }
        }
        return List.copyOf(pooled.values());
    }
}
