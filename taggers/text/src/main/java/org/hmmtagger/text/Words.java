package org.hmmtagger.text;

/** Finds the end of a written word: letters and digits, and the signs that may stand inside one. */
final class Words {
    private static final WordList PREFIXES = new WordList("""
            e co non pre post anti pro re ex mid semi multi sub un neo inter intra counter over de bi tri mis micro
            macro mini ultra pseudo quasi socio psycho geo bio eco hyper meta trans cyber arch cross afro euro""");

    /** Split from an amount after them. "rs" must be spelt "Rs", as RS232 and rs1800 are names. */
    private static final WordList CURRENCIES = new WordList("rs usd eur gbp chf jpy cny rmb inr aud cad");

    private static final WordList SUFFIXES = new WordList("esque ish");
    private static final WordList SLASHED = new WordList("w/o w/out b/c b/t b/w n/a c/o a/c i/o l/c");
    private static final WordList ELIDED_START = new WordList("'em 'til 'till 'cause 'bout 'tis 'twas 'n'");

    private Words() {}

    /** Returns the end of the word at {@code start}, with its clitics but without a full stop. */
    static int end(Text text, int start) {
        int dotted = Abbreviations.dottedEnd(text, start);
        if (dotted > start) {
            return dotted;
        }
        int code = text.isDigit(start + 2) ? start + 2 : start + 3;
        if (text.isDigit(code)
                && CURRENCIES.contains(text, start, code)
                && (code > start + 2 || text.isUpperCase(start) != text.isUpperCase(start + 1))) {
            return code;
        }
        int part = start;
        int end = text.alphanumericsEnd(start);
        if (text.at(end) == '/' && end == start + 1) {
            return slashedEnd(text, start);
        }
        while (text.isAlphanumeric(end + 1)) {
            int nextEnd = text.alphanumericsEnd(end + 1);
            if (!joins(text, part, end, nextEnd)) {
                break;
            }
            part = end + 1;
            end = nextEnd;
        }
        if (text.startsWith(end, "__") && text.isAlphanumeric(end + 2)) {
            return identifierEnd(text, end);
        }
        return end - start <= 2 && text.isUpperCase(start) ? signedEnd(text, start, end) : end;
    }

    private static int identifierEnd(Text text, int start) {
        int end = start;
        while (text.at(end) == '_') {
            int part = text.at(end + 1) == '_' ? end + 2 : end + 1;
            if (!text.isAlphanumeric(part)) {
                break;
            }
            end = text.alphanumericsEnd(part);
        }
        return end;
    }

    /** Takes in the signs of {@code US$}, {@code C++} and {@code C#}. */
    private static int signedEnd(Text text, int start, int end) {
        if (text.at(end) == '$' && text.isUpperCase(end - 1)) {
            return end + 1;
        }
        int signs = text.startsWith(end, "++") ? 2 : text.at(end) == '#' ? 1 : 0;
        return end == start + 1 && !text.isAlphanumeric(end + signs) ? end + signs : end;
    }

    /** Returns the end of a form such as {@code 'em} at {@code start}, or {@code start}. */
    static int elidedEnd(Text text, int start) {
        int end = text.alphanumericsEnd(start + 1);
        if (text.folded(end) == '\'') {
            return ELIDED_START.contains(text, start, end + 1) ? end + 1 : start;
        }
        return ELIDED_START.contains(text, start, end) ? end : start;
    }

    private static int slashedEnd(Text text, int start) {
        int end = text.alphanumericsEnd(start + 2);
        if (SLASHED.contains(text, start, end)) {
            return end;
        }
        return text.at(start) == 'w' ? start + 2 : start + 1;
    }

    /** Tells whether the sign at {@code sign} makes one word of the parts on either side. */
    private static boolean joins(Text text, int start, int sign, int end) {
        return switch (text.folded(sign)) {
            case '\'', '_', '·', '״', '׳' -> true;
            case '-' ->
                ((text.isLetter(sign + 1) || sign - start > 2) && PREFIXES.contains(text, start, sign))
                        || SUFFIXES.contains(text, sign + 1, end);
            case '&' -> sign - start <= 3 && end - sign <= 3;
            case '.' -> text.isDigit(sign - 1) && text.isDigit(sign + 1);
            case '*' -> text.isLowerCase(sign - 1) && text.isLowerCase(sign + 1) && end - start <= 5;
            default -> false;
        };
    }
}
