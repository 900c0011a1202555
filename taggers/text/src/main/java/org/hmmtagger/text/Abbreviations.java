package org.hmmtagger.text;

/** Decides whether a full stop belongs to the word before it. */
final class Abbreviations {
    /** These lead on to something, so a capital after them is no sign of a new sentence. */
    private static final WordList LEADING = new WordList("""
            mr mrs ms messrs mme mlle dr drs prof rev fr hon gov sen sens rep reps pres gen lt col maj capt cmdr sgt cpl
            pvt adm brig supt insp det atty mt v vs cf viz e.g i.e eg ie a.k.a p.s attn approx esp incl""");

    private static final WordList GENERAL = new WordList("""
            etc inc corp co cos ltd pty llc bros jr sr esq ph.d phd dept univ assn assoc govt intl natl mfg st ste ave blvd
            rd hwy ln apt bldg ft sq yd yds lb lbs oz qt tbsp tsp hr hrs yr yrs mins secs wk wks pkg misc ibid et al eds
            jan feb apr jun jul aug sep sept oct nov dec tue tues thu thur thurs fri ps asst mgr acct
            ala ariz calif colo conn fla ga kan ky md mich minn mont neb nev okla tenn tex va vt wis wyo""");

    /** Ordinary words too, and abbreviations only before a number. */
    private static final WordList NUMBERING = new WordList("""
            no nos nr vol vols fig figs p pp ch chap sec sect art para pt ext tel ph fax mar op eq ref est ca ver ed""");

    /** Ordinary words too, and abbreviations only with a capital and before more of the sentence. */
    private static final WordList CAPITALISED =
            new WordList("mon wed sat sun mar ill mass miss wash ore pa la del ark ind mo");

    private static final WordList MONTHS = new WordList("jan feb mar apr jun jul aug sep sept oct nov dec");

    private Abbreviations() {}

    /** Returns the end of a form such as {@code U.S} or {@code Ph.D}, less its last stop; else {@code start}. */
    static int dottedEnd(Text text, int start) {
        int end = text.startsWith(start, "ph.d") ? start + 2 : start + 1;
        int first = end;
        while (text.at(end) == '.' && text.isLetter(end + 1) && text.alphanumericsEnd(end + 1) == end + 2) {
            if (text.folded(end + 2) == '\'' && end == first && !text.isUpperCase(start)) {
                return start; // "a.i'm" lacks a space
            }
            end += 2;
        }
        return end > first ? end : start;
    }

    /** Tells whether the word that ends just before the full stop at {@code stop} is an abbreviation. */
    static boolean takesStop(Text text, int start, int stop) {
        if (text.at(stop + 1) == '.' && text.at(stop + 2) == '.' && text.at(stop + 3) != '.') {
            return false;
        }
        if (dottedEnd(text, start) == stop || GENERAL.contains(text, start, stop)) {
            return true;
        }
        int next = text.isBlank(stop + 1) ? stop + 2 : stop + 1;
        if (text.isUpperCase(start) && text.modifiersEnd(start + 1) == stop) {
            return text.at(stop - 1) != 'I' || isInName(text, start, next);
        }
        return LEADING.contains(text, start, stop)
                || (text.isDigit(next) && NUMBERING.contains(text, start, stop))
                || (text.isUpperCase(start)
                        && continuesSentence(text, next)
                        && CAPITALISED.contains(text, start, stop));
    }

    static boolean isLeading(Text text, int start, int stop) {
        return LEADING.contains(text, start, stop);
    }

    private static boolean continuesSentence(Text text, int next) {
        return text.isOneOf(next, ",;)")
                || text.isDigit(next)
                || text.isLowerCase(next)
                || MONTHS.contains(text, next, text.alphanumericsEnd(next));
    }

    /** Tells the initial of "Ann I. Reed" from the pronoun of "so do I. Then". */
    private static boolean isInName(Text text, int initial, int next) {
        int previous = initial - 1;
        while (text.isLetter(previous - 1)) {
            previous--;
        }
        return text.isUpperCase(next) && (text.isUpperCase(previous) || text.at(next + 1) == '.');
    }
}
