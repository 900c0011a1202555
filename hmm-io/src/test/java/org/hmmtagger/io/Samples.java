package org.hmmtagger.io;

/** The same two sentences in each layout. */
enum Samples {
    SLASH(Format.SLASH, "the/DT café/NN opens/VBZ ./.\na/DT cat/NN sleeps/VBZ ./.\n"),
    UNDERSCORE(Format.UNDERSCORE, "the_DT café_NN opens_VBZ ._.\na_DT cat_NN sleeps_VBZ ._.\n"),
    TABS(Format.COLUMNS, "the\tDT\ncafé\tNN\nopens\tVBZ\n.\t.\n\na\tDT\ncat\tNN\nsleeps\tVBZ\n.\t.\n\n"),
    SPACES(Format.COLUMNS, "the DT\ncafé NN\nopens VBZ\n. .\n\na DT\ncat NN\nsleeps VBZ\n. .\n\n"),
    TNT(
            Format.COLUMNS,
            "%% one\nthe\t\tDT\ncafé\t\tNN\nopens\tVBZ\n.\t\t.\n\na\t\tDT\ncat\t\tNN\nsleeps\tVBZ\n.\t\t.\n"),
    CSV(Format.COLUMNS, "word,tag\nthe,DT\ncafé,NN\nopens,VBZ\n.,.\n,\na,DT\ncat,NN\nsleeps,VBZ\n.,.\n"),
    CONLLU(Format.CONLLU, """
            # sent_id = 1
            1\tthe\t_\tDT\t_\t_\t2\tdet\t_\t_
            2\tcafé\t_\tNN\t_\t_\t3\tnsubj\t_\t_
            3\topens\t_\tVBZ\t_\t_\t0\troot\t_\t_
            4\t.\t_\t.\t_\t_\t3\tpunct\t_\t_

            1\ta\t_\tDT\t_\t_\t2\tdet\t_\t_
            2\tcat\t_\tNN\t_\t_\t3\tnsubj\t_\t_
            3\tsleeps\t_\tVBZ\t_\t_\t0\troot\t_\t_
            4\t.\t_\t.\t_\t_\t3\tpunct\t_\t_

            """),
    PKU(Format.PKU, """
            19990101-01-001-001/m  [the/DT  café/NN]nt  opens/VBZ  ./.
            19990101-01-001-002/m  a/DT  cat/NN  sleeps/VBZ  ./.
            """),
    TREES(Format.PTB, """
            ( (S (NP (DT the) (NN café))
                 (VP (VBZ opens) (NP (-NONE- *))) (. .)) )
            ( (S (NP (DT a) (NN cat)) (VP (VBZ sleeps)) (. .)) )
            """),
    POS(Format.PTB, "[ the/DT café/NN ]\nopens/VBZ ./.\n\n======\n\n[ a/DT cat/NN ]\nsleeps/VBZ ./.\n"),
    SGML(Format.BNC, """
            <s n=1><w DT>the <w NN>café <w VBZ>opens<c .>.
            <s n=2><w DT>a <w NN>cat <w VBZ>sleeps<c .>.
            """),
    XML(Format.BNC, """
            <bncDoc><s n="1"><w c5="DT">the </w><w c5="NN">café </w><w c5="VBZ">opens</w><c c5=".">.</c></s>
            <s n="2"><w c5="DT">a </w><w c5="NN">cat </w><w c5="VBZ">sleeps</w><c c5=".">.</c></s></bncDoc>
            """),
    VERTICAL(Format.VERTICAL, """
            <s>
            the\tDT\tthe
            café\tNN\tcafé
            opens\tVBZ\topen
            .\t.\t.
            </s>
            <s>
            a\tDT\ta
            cat\tNN\tcat
            sleeps\tVBZ\tsleep
            .\t.\t.
            </s>
            """),
    JSON(Format.JSON, """
            {"words": ["the", "café", "opens", "."], "tags": ["DT", "NN", "VBZ", "."]}
            {"words": ["a", "cat", "sleeps", "."], "tags": ["DT", "NN", "VBZ", "."]}
            """);

    static final String SENTENCES = "the/DT café/NN opens/VBZ ./. | a/DT cat/NN sleeps/VBZ ./.";

    final Format format;
    final String text;

    Samples(Format format, String text) {
        this.format = format;
        this.text = text;
    }
}
