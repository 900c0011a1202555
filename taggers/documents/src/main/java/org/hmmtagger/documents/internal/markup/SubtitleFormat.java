package org.hmmtagger.documents.internal.markup;

import java.io.IOException;
import java.util.List;
import org.hmmtagger.core.Document;
import org.hmmtagger.io.DocumentFormat;

/** SubRip, WebVTT and YouTube's SubViewer, which differ too little to need a reader each. */
public final class SubtitleFormat implements DocumentFormat {
    @Override
    public List<String> names() {
        return List.of("srt", "vtt", "sbv");
    }

    @Override
    public Match match(Input input) {
        String head = input.head().stripLeading();
        if (names().contains(input.extension()) || head.startsWith("WEBVTT")) {
            return Match.CERTAIN;
        } else if (!head.contains("-->") && !head.startsWith("0:")) {
            return Match.NONE;
        }
        int timing = head.lines()
                .filter(line -> !line.isBlank())
                .map(CueTimes::isTiming)
                .toList()
                .indexOf(true);
        return timing < 0 ? Match.NONE : timing < 2 ? Match.CERTAIN : Match.POSSIBLE;
    }

    @Override
    public Document open(Input input) throws IOException {
        return SubtitleDocument.of(input);
    }
}
