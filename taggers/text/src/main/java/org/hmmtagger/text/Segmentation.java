package org.hmmtagger.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.decode.Decoder;
import org.jspecify.annotations.Nullable;

/** A workspace that cuts one text at a time into words, by tagging its {@link Units}. */
final class Segmentation {
    static final String BEGIN = "B";
    static final String MIDDLE = "M";
    static final String END = "E";
    static final String SINGLE = "S";

    // What is known of the gap before a unit, whatever the segmenter says.
    private static final byte OPEN = 0;
    private static final byte CUT = 1;
    private static final byte JOINED = 2;

    private final Vocabulary tags;
    private final Tagger.Session session;
    private final boolean[] opens;
    private final boolean[] closes;
    private final @Nullable DictionaryIndex dictionary;
    private final Decoder decoder = new Decoder();
    private int[] starts = new int[64];
    private int[] ends = new int[64];
    private byte[] gaps = new byte[65];
    private int[] tagIds = new int[64];
    private int[] offsets = new int[128];
    private int count;

    Segmentation(Tagger segmenter, @Nullable DictionaryIndex dictionary) {
        this.dictionary = dictionary;
        tags = segmenter.tagSet();
        session = segmenter.newSession();
        opens = new boolean[tags.size()];
        closes = new boolean[tags.size()];
        for (int id = 0; id < tags.size(); id++) {
            String tag = tags.name(id);
            if (!List.of(BEGIN, MIDDLE, END, SINGLE, "I").contains(tag)) {
                throw new BadInputException(
                        "a segmenter's tags are B, M (or I), E and S, but this one has '" + tag + "'");
            }
            opens[id] = tag.equals(BEGIN) || tag.equals(SINGLE);
            closes[id] = tag.equals(END) || tag.equals(SINGLE);
        }
    }

    List<Sentence> cut(String string) {
        Text text = new Text(string);
        Units units = new Units(text);
        ChineseSentences splitter = new ChineseSentences(units);
        List<Sentence> sentences = new ArrayList<>();
        count = 0;
        boolean cutNext = true;
        int i = 0;
        while (i < text.length()) {
            if (!Units.isCommonHan(text.at(i)) && text.isBlank(i)) {
                i = text.next(i);
                cutNext = true;
                continue;
            }
            if (splitter.endsBefore(i) && count > 0) {
                sentences.add(segment(units));
            }
            int entryEnd = dictionary == null ? i : entryEnd(dictionary, units, i);
            if (entryEnd > i) {
                addEntry(units, i, entryEnd);
                splitter.skipTo(entryEnd);
                cutNext = true;
                i = entryEnd;
            } else {
                int end = units.end(i);
                add(i, end, cutNext || units.standsAlone() ? CUT : OPEN);
                splitter.add(i, end);
                cutNext = units.standsAlone();
                i = end;
            }
        }
        if (count > 0) {
            sentences.add(segment(units));
        }
        return Collections.unmodifiableList(sentences);
    }

    private static int entryEnd(DictionaryIndex dictionary, Units units, int start) {
        return dictionary.longestMatch(units.text, start, end -> {
            int i = start;
            while (i < end) {
                i = units.text.isBlank(i) ? units.text.next(i) : units.end(i);
            }
            return i == end;
        });
    }

    private void addEntry(Units units, int start, int end) {
        for (int i = start; i < end; ) {
            boolean blank = units.text.isBlank(i);
            int next = blank ? units.text.next(i) : Math.min(end, units.end(i));
            if (!blank) {
                add(i, next, i == start ? CUT : JOINED);
            }
            i = next;
        }
    }

    private void add(int start, int end, byte gap) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
            gaps = Arrays.copyOf(gaps, 2 * count + 1);
            tagIds = new int[2 * count];
            offsets = new int[4 * count];
        }
        starts[count] = start;
        ends[count] = end;
        gaps[count++] = gap;
    }

    private Sentence segment(Units units) {
        String[] pieces = new String[count];
        for (int i = 0; i < count; i++) {
            pieces[i] = units.forSegmenter(starts[i], ends[i]);
        }
        gaps[0] = CUT;
        gaps[count] = CUT;
        Sentence sequence = Sentence.of(pieces);
        session.tag(sequence, tagIds);
        if (contradictsGaps()) {
            // Tag again, so that the neighbours of a known cut make the best of it.
            int[] held = new int[count];
            if (decoder.viterbi(session.lattice(sequence, constraints()), held) > Double.NEGATIVE_INFINITY) {
                System.arraycopy(held, 0, tagIds, 0, count);
            }
        }
        int used = 0;
        for (int i = 0, first = 0; i < count; i++) {
            if (gaps[i + 1] == OPEN ? cutsBefore(i + 1) : gaps[i + 1] == CUT) {
                offsets[used++] = starts[first];
                offsets[used++] = ends[i];
                first = i + 1;
            }
        }
        String[] words = new String[used / 2];
        for (int i = 0; i < words.length; i++) {
            words[i] = units.substring(offsets[2 * i], offsets[2 * i + 1]);
        }
        count = 0;
        return Sentence.of(words).withOffsets(offsets);
    }

    private boolean cutsBefore(int unit) {
        return opens[tagIds[unit]] || closes[tagIds[unit - 1]];
    }

    private boolean contradictsGaps() {
        for (int i = 1; i < count; i++) {
            if (gaps[i] != OPEN && cutsBefore(i) != (gaps[i] == CUT)) {
                return true;
            }
        }
        return false;
    }

    private Constraints constraints() {
        Constraints.Builder constraints = Constraints.builder();
        BitSet allowed = new BitSet();
        boolean marksEnds = tags.id(END) >= 0;
        for (int i = 0; i < count; i++) {
            for (int id = 0; id < tags.size(); id++) {
                boolean fitsBefore = gaps[i] == OPEN || opens[id] == (gaps[i] == CUT);
                boolean fitsAfter = !marksEnds || gaps[i + 1] == OPEN || closes[id] == (gaps[i + 1] == CUT);
                allowed.set(id, fitsBefore && fitsAfter);
            }
            if (!allowed.isEmpty() && allowed.cardinality() < tags.size()) {
                constraints.allow(i, allowed);
            }
        }
        return constraints.build();
    }
}
