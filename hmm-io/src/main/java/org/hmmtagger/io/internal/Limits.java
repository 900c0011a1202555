package org.hmmtagger.io.internal;

/** Sizes past which input is refused. Each is far above real use, and is reached within a 256 MB heap. */
public final class Limits {
    /** Characters in a line, and in all the lines of one sentence. */
    public static final int CHARS = 16_000_000;

    public static final int SENTENCE_WORDS = 1_000_000;
    public static final int SENTENCE_CELLS = 2_000_000;
    public static final int COLUMNS = 1_000;
    public static final int TREE_DEPTH = 10_000;
    public static final int COMPOUND_BRACKETS = 16;
    public static final int TAG_MAP_CHARS = 2_000_000;

    /** Characters of raw text after which a sentence is cut, although the tokenizer found no end. */
    public static final int RAW_SENTENCE_CHARS = 1 << 20;

    /** Bytes that any gzip file may unpack to; beyond them it is held to {@link #GZIP_RATIO}. */
    public static final long GZIP_BYTES = 256L << 20;

    public static final int GZIP_RATIO = 200;

    private Limits() {}
}
