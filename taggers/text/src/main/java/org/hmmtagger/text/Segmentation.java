package org.hmmtagger.text;

import static org.hmmtagger.text.UnitTagger.CUT;
import static org.hmmtagger.text.UnitTagger.JOINED;
import static org.hmmtagger.text.UnitTagger.OPEN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.jspecify.annotations.Nullable;

/** A workspace that cuts one text at a time into words, by tagging its {@link Units}. */
final class Segmentation {
    static final String BEGIN = "B";
    static final String MIDDLE = "M";
    static final String END = "E";
    static final String SINGLE = "S";

    private final UnitTagger tagger;
    private final @Nullable DictionaryIndex dictionary;
    private final @Nullable SoftEntries softEntries;
    private int[] starts = new int[64];
    private int[] ends = new int[64];

    /** What is known of the gap before each unit, whatever the segmenter says. */
    private byte[] gaps = new byte[65];

    private int[] offsets = new int[128];
    private int count;

    Segmentation(Tagger segmenter, @Nullable DictionaryIndex entries, boolean soft) {
        tagger = new UnitTagger(segmenter);
        dictionary = entries;
        softEntries = soft && entries != null ? new SoftEntries(entries, tagger) : null;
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

    /** A soft entry is taken here only if it holds a space or a sign, of which the segmenter can say nothing. */
    private int entryEnd(DictionaryIndex dictionary, Units units, int start) {
        return dictionary.longestMatch(units.text, start, end -> {
            int i = start;
            boolean parted = false;
            while (i < end) {
                boolean blank = units.text.isBlank(i);
                i = blank ? units.text.next(i) : units.end(i);
                parted |= blank || units.standsAlone();
            }
            return i == end && (parted || softEntries == null);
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
        if (softEntries != null) {
            softEntries.choose(units.text, sequence, starts, ends, gaps);
        }
        tagger.settle(sequence, gaps);
        int used = 0;
        for (int i = 0, first = 0; i < count; i++) {
            if (gaps[i + 1] == CUT) {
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
}
