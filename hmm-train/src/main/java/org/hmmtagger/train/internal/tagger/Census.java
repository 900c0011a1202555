package org.hmmtagger.train.internal.tagger;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.decode.internal.tagger.Costs;
import org.hmmtagger.decode.internal.tagger.Lexicon;
import org.hmmtagger.decode.internal.tagger.Listing;
import org.hmmtagger.decode.internal.tagger.Spelling;
import org.jspecify.annotations.Nullable;

/** The tags and word forms of a corpus, commonest first, so that nothing depends on the order of counting. */
final class Census {
    final Vocabulary tagSet;

    /** The count of each tag, and last the number of sentences. */
    final long[] tagCounts;

    final List<Form> forms;

    private final Events events;
    private final int[] tagIds;
    private final Form[] wordForms;
    private long tokens;

    /** Receives one kind of event: entries of {@link Events}, the next tag as numbered here, and a count. */
    @FunctionalInterface
    interface EventVisitor {
        void visit(int previous, int entry, int nextTag, long count);
    }

    Census(Events events) {
        if (events.counts.isEmpty()) {
            throw new BadInputException("the corpus has no tagged words");
        }
        this.events = events;
        long[] entryCounts = new long[events.entryTags.size()];
        long[] counted = new long[events.tags.list.size()];
        for (Long2LongMap.Entry event : Long2LongMaps.fastIterable(events.counts)) {
            entryCounts[Events.entry(event.getLongKey())] += event.getLongValue();
            counted[Events.next(event.getLongKey())] += event.getLongValue();
        }
        List<Integer> order = IntStream.range(1, counted.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(tag -> -counted[tag]).thenComparing(events.tags.list::get))
                .toList();
        tagSet = Vocabulary.of(order.stream().map(events.tags.list::get).toList());
        tagIds = new int[counted.length];
        tagCounts = new long[counted.length];
        for (int tag = 0; tag < counted.length; tag++) {
            tagIds[tag] = tag == 0 ? tagSet.size() : tagSet.id(events.tags.list.get(tag));
            tagCounts[tagIds[tag]] = counted[tag];
            tokens += tag == 0 ? 0 : counted[tag];
        }
        wordForms = new Form[events.words.list.size()];
        forms = gatherForms(entryCounts);
    }

    private List<Form> gatherForms(long[] entryCounts) {
        Map<String, Form> byNormal = new HashMap<>(2 * wordForms.length);
        Spelling spelling = new Spelling();
        for (int word = 0; word < wordForms.length; word++) {
            String text = events.words.list.get(word);
            String normal = spelling.set(text).changed() ? spelling.normal() : text;
            wordForms[word] =
                    byNormal.computeIfAbsent(normal, key -> new Form(key, spelling.lowerCase(), spelling.shape()));
            wordForms[word].spellings.add(text);
        }
        for (int entry = 0; entry < entryCounts.length; entry++) {
            Form form = form(entry);
            if (form != null) {
                form.add(tag(entry), entryCounts[entry]);
            }
        }
        List<Form> sorted = new ArrayList<>(byNormal.values());
        sorted.sort(Form.COMMONEST_FIRST);
        sorted.forEach(form -> form.spellings.sort(null));
        return sorted;
    }

    /** Returns the forms with their casings merged, commonest first. */
    List<Form> caselessForms() {
        Map<String, Form> merged = new HashMap<>(2 * forms.size());
        for (Form form : forms) {
            merged.computeIfAbsent(form.lowerCase, lower -> new Form(lower, lower, Spelling.withoutCase(form.shape)))
                    .addAll(form);
        }
        merged.values().forEach(form -> form.spellings.add(form.normal));
        return merged.values().stream().sorted(Form.COMMONEST_FIRST).toList();
    }

    int tags() {
        return tagSet.size();
    }

    long tokens() {
        return tokens;
    }

    /** Returns the share of the words that have a tag. */
    double prior(int tag) {
        return (double) tagCounts[tag] / tokens;
    }

    /** Returns −power · log P(tag) for each tag, as costs. */
    int[] tagCosts(double power) {
        return IntStream.range(0, tags())
                .map(tag -> Costs.unsigned(power * Math.log(prior(tag))))
                .toArray();
    }

    int entries() {
        return events.entryTags.size();
    }

    /** Returns an entry's tag; the boundary's is {@link #tags()}. */
    int tag(int entry) {
        return tagIds[events.entryTags.getInt(entry)];
    }

    /** Returns an entry's word, or null for the boundary and for a word that was forgotten. */
    @Nullable
    Form form(int entry) {
        int word = events.entryWords.getInt(entry);
        return word == Events.NO_WORD ? null : wordForms[word];
    }

    void forEachEvent(EventVisitor visitor) {
        for (Long2LongMap.Entry event : Long2LongMaps.fastIterable(events.counts)) {
            long key = event.getLongKey();
            visitor.visit(Events.previous(key), Events.entry(key), tagIds[Events.next(key)], event.getLongValue());
        }
    }

    /** Returns the lexicon that lists each word with the tags that it was seen with, and no more. */
    Lexicon seenTags(List<Form> listed) {
        char[] stateTags = new char[tags()];
        for (int tag = 0; tag < stateTags.length; tag++) {
            stateTags[tag] = (char) tag;
        }
        char[] listing = new char[Listing.cells(tags())];
        Lexicon.Builder builder = new Lexicon.Builder();
        for (Form form : listed) {
            Listing.setHeader(listing, form.tags.length, form.shape);
            for (int i = 0; i < form.tags.length; i++) {
                Listing.set(listing, i, form.tags[i], 0, form.share(i));
            }
            form.addTo(builder, listing);
        }
        return builder.build(stateTags);
    }
}
