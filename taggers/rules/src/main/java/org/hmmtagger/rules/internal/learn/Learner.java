package org.hmmtagger.rules.internal.learn;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.hmmtagger.rules.internal.syntax.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Greedy transformation-based learning (Brill 1995): take the rule with the greatest net gain, apply it, and repeat.
 *
 * <p>Every rule that would fix a tag has two counters, of the tags it would fix and break. When a rule is applied, only
 * the words that can see a changed tag are taken out of the counters and put back. A rule that first becomes useful
 * then has no count of what it breaks; what it fixes bounds its gain, and it is counted if that bound comes to the top.
 */
final class Learner {
    /** A rule with the numbers of tags that it fixed and broke when it was chosen. */
    record Learned(Rule rule, int fixed, int broke) {
        int gain() {
            return fixed - broke;
        }
    }

    private static final class Candidate {
        final int template;
        final long context;
        final int newTag;
        /** Another rule with the same context. */
        final @Nullable Candidate next;

        int fixes;
        int breaks;
        boolean counted;
        /** The gain of its latest offer in the queue, which is never less than its gain; 0 if there is none. */
        int offered;

        Candidate(int template, long context, int newTag, @Nullable Candidate next) {
            this.template = template;
            this.context = context;
            this.newTag = newTag;
            this.next = next;
        }
    }

    private record Offer(int gain, Candidate rule) implements Comparable<Offer> {
        @Override
        public int compareTo(Offer other) {
            int order = Integer.compare(other.gain, gain);
            order = order != 0 ? order : Integer.compare(rule.template, other.rule.template);
            order = order != 0 ? order : Long.compare(rule.context, other.rule.context);
            return order != 0 ? order : Integer.compare(rule.newTag, other.rule.newTag);
        }
    }

    private final Stage stage;
    private final Sample sample;
    private final int minGain;
    private final Contexts[] contexts;
    private final int[] tagOffsets;
    private final List<Long2ObjectOpenHashMap<Candidate>> candidates = new ArrayList<>();
    private final Occurrences occurrences;
    private final PriorityQueue<Offer> queue = new PriorityQueue<>();
    private final List<Candidate> risen = new ArrayList<>();
    private final LongArrayList keys = new LongArrayList();
    private final IntArrayList found = new IntArrayList();

    Learner(Stage stage, int minGain) {
        this.stage = stage;
        this.minGain = minGain;
        sample = stage.sample();
        occurrences = new Occurrences(stage);
        contexts = stage.templates().stream()
                .map(template -> new Contexts(sample, template))
                .toArray(Contexts[]::new);
        tagOffsets = stage.templates().stream().mapToInt(Template::tagOffsets).toArray();
        int[] wrong = stage.targets().stream().filter(at -> !isRight(at)).toArray();
        int[] right = stage.targets().stream().filter(this::isRight).toArray();
        for (int template = 0; template < contexts.length; template++) {
            candidates.add(new Long2ObjectOpenHashMap<>());
            for (int position : wrong) {
                count(template, position, 1);
            }
            for (Candidate first : candidates.get(template).values()) {
                for (Candidate rule = first; rule != null; rule = rule.next) {
                    rule.counted = true;
                }
            }
            for (int position : right) {
                count(template, position, 1);
            }
            offerRisen();
        }
    }

    /** Applies the best rule to the sample and returns it, or returns null if none gains enough. */
    @Nullable
    Learned next() {
        for (Offer offer = queue.poll(); offer != null; offer = queue.poll()) {
            Candidate best = offer.rule();
            if (offer.gain() != best.offered) {
                continue;
            }
            best.offered = 0;
            if (best.fixes - best.breaks == offer.gain()) {
                Template template = stage.templates().get(best.template);
                int[] digits = contexts[best.template].unpack(best.context);
                occurrences.find(template, contexts[best.template], digits, best.newTag, found);
                if (!best.counted) {
                    best.breaks = (int) found.intStream().filter(this::isRight).count();
                    best.counted = true;
                }
                if (best.fixes - best.breaks == offer.gain()) {
                    Learned learned = new Learned(stage.rule(template, digits, best.newTag), best.fixes, best.breaks);
                    retagFound(best.newTag);
                    offer(best);
                    return learned;
                }
            }
            offer(best);
        }
        return null;
    }

    private void retagFound(int newTag) {
        // For each word that can see a change, the offsets at which it does, as bits like Template.tagOffsets.
        Int2IntLinkedOpenHashMap watchers = new Int2IntLinkedOpenHashMap();
        for (int i = 0; i < found.size(); i++) {
            for (int offset = -Slot.REACH; offset <= Slot.REACH; offset++) {
                int watcher = found.getInt(i) - offset;
                if (stage.targets().get(watcher)) {
                    watchers.addTo(watcher, 1 << (offset + Slot.REACH));
                }
            }
        }
        int[] positions = watchers.keySet().toIntArray();
        int[] offsets = watchers.values().toIntArray();
        recount(positions, offsets, -1);
        for (int i = 0; i < found.size(); i++) {
            occurrences.retag(found.getInt(i), newTag);
        }
        recount(positions, offsets, 1);
        offerRisen();
    }

    private void recount(int[] positions, int[] offsets, int sign) {
        for (int template = 0; template < contexts.length; template++) {
            for (int i = 0; i < positions.length; i++) {
                if ((tagOffsets[template] & offsets[i]) != 0) {
                    count(template, positions[i], sign);
                }
            }
        }
    }

    /** Puts a word into the counters of a template's rules, or with a sign of -1 takes it out. */
    private void count(int template, int position, int sign) {
        int gold = sample.gold[position];
        boolean right = isRight(position);
        if (!right && !stage.permits(position, gold)) {
            return;
        }
        Long2ObjectOpenHashMap<Candidate> byContext = candidates.get(template);
        contexts[template].at(position, keys);
        for (int i = 0; i < keys.size(); i++) {
            long context = keys.getLong(i);
            Candidate first = byContext.get(context);
            if (right) {
                for (Candidate rule = first; rule != null; rule = rule.next) {
                    if (rule.counted && rule.newTag != gold && stage.permits(position, rule.newTag)) {
                        rule.breaks += sign;
                        note(rule);
                    }
                }
                continue;
            }
            Candidate rule = first;
            while (rule != null && rule.newTag != gold) {
                rule = rule.next;
            }
            if (rule == null) {
                rule = new Candidate(template, context, gold, first);
                byContext.put(context, rule);
            }
            rule.fixes += sign;
            note(rule);
        }
    }

    private boolean isRight(int position) {
        return sample.tags[position] == sample.gold[position];
    }

    private boolean deservesOffer(Candidate rule) {
        int gain = rule.fixes - rule.breaks;
        return gain >= minGain && gain > rule.offered;
    }

    /** Offers wait until the counters have settled, as most rises are undone a moment later. */
    private void note(Candidate rule) {
        if (deservesOffer(rule)) {
            risen.add(rule);
        }
    }

    private void offerRisen() {
        risen.forEach(this::offer);
        risen.clear();
    }

    private void offer(Candidate rule) {
        if (deservesOffer(rule)) {
            rule.offered = rule.fixes - rule.breaks;
            queue.add(new Offer(rule.offered, rule));
        }
    }
}
