package org.hmmtagger.documents.internal.markup;

import java.io.IOException;
import java.util.List;
import org.hmmtagger.core.Document;
import org.hmmtagger.io.DocumentFormat;

/** SubRip and WebVTT, which differ too little to need two readers. */
public final class SubtitleFormat implements DocumentFormat {
    @Override
    public List<String> names() {
        return List.of("srt", "vtt");
    }

    @Override
    public Match match(Input input) {
        String head = input.head().stripLeading();
        if (names().contains(input.extension()) || head.startsWith("WEBVTT")) {
            return Match.CERTAIN;
        } else if (!head.contains("-->")) {
            return Match.NONE;
        }
        int timing = head.lines()
                .filter(line -> !line.isBlank())
                .map(SubtitleDocument::isTiming)
                .toList()
                .indexOf(true);
        return timing < 0 ? Match.NONE : timing < 2 ? Match.CERTAIN : Match.POSSIBLE;
    }

    @Override
    public Document open(Input input) throws IOException {
        return SubtitleDocument.of(input);
    }
}
