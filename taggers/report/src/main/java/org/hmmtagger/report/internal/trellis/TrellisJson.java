package org.hmmtagger.report.internal.trellis;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.report.internal.format.Json;

/** A trellis for the page: the drawing, and the arithmetic of each cell in it. */
public final class TrellisJson {
    private TrellisJson() {}

    /** Runs {@code beforeColumn} as it goes, which may throw to stop the work. */
    public static Json.Members of(Diagram diagram, View view, Runnable beforeColumn) {
        List<Object> columns = new ArrayList<>();
        for (int t = 0; t < diagram.length(); t++) {
            beforeColumn.run();
            List<Object> cells = new ArrayList<>();
            for (int index : diagram.shown(t)) {
                Arithmetic sum = Arithmetic.of(diagram, view, t, index);
                cells.add(Json.object("title", sum.title(), "formula", sum.formula())
                        .with("head", sum.head())
                        .with("terms", sum.terms())
                        .with("winner", sum.winner())
                        .with("result", sum.result())
                        .with("onBestPath", diagram.isOnBestPath(t, index)));
            }
            columns.add(Json.object("symbol", diagram.symbol(t), "note", diagram.note(t), "cells", cells));
        }
        List<?> summary = diagram.summary().entrySet().stream()
                .map(entry -> Json.object("name", entry.getKey(), "value", entry.getValue()))
                .toList();
        return Json.object("view", view.toString(), "legend", TrellisSvg.legend(view))
                .with("summary", summary)
                .with("columns", columns)
                .with("svg", TrellisSvg.inline(diagram, view));
    }
}
