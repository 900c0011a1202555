package org.hmmtagger.report.internal.format;

/** The frame of a page that is one file, has no script and loads nothing. */
public final class Page {
    public static final String END = "</body>\n</html>\n";

    private Page() {}

    /** Returns all that comes before the contents, with more rules of style. */
    public static String start(String title, String style) {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%s</title>
                <style>
                body { font: 15px/1.45 system-ui, sans-serif; color: #1c2330; background: #fff; margin: 2rem min(2rem, 3vw); }
                h1, h2, p { overflow-wrap: anywhere; }
                h1 { font-size: 1.5rem; }
                h2 { font-size: 1.1rem; margin: 2rem 0 .5rem; }
                div { overflow-x: auto; }
                table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
                th, td { padding: .15rem min(.7rem, 1.2vw); text-align: left; border-bottom: 1px solid #e4e7ec; }
                .r { text-align: right; }
                @media (max-width: 480px) { table { font-size: 12px; } }
                %s</style>
                </head>
                <body>
                """.formatted(Text.escaped(title), style);
    }
}
