package org.hmmtagger.text;

/** Decides whether a full stop belongs to the word before it. */
final class Abbreviations {
    /** These lead on to something, so a capital after them is no sign of a new sentence. */
    private static final WordList LEADING = new WordList("""
            mr mrs ms messrs mme mlle dr drs prof rev fr hon gov sen sens rep reps pres gen lt col maj capt cmdr sgt cpl
            pvt adm brig supt insp det atty mt v vs cf viz e.g i.e eg ie a.k.a p.s attn approx esp incl excl""");

    private static final WordList GENERAL = new WordList("""
            etc inc corp co cos ltd pty llc bros jr sr esq ph.d phd dept univ assn assoc govt intl natl mfg st ste ave blvd
            rd hwy ln apt bldg ft sq yd yds lb lbs oz qt tbsp tsp hr hrs yr yrs mins secs wk wks pkg misc ibid et al eds
            jan feb apr jun jul aug sep sept oct nov dec tue tues thu thur thurs fri ps asst mgr acct
            ala ariz calif colo conn fla ga kan ky md mich minn mont neb nev okla tenn tex va vt wis wyo""");

    /** Ordinary words too, and abbreviations only before a number. */
    private static final WordList NUMBERING = new WordList("""
            no nos nr vol vols fig figs p pp ch chap sec sect art para pt ext tel ph fax mar op eq ref est ca ver ed
            eqs eqn tab alg def prop lem ex refs rm rs c""");

    /** Ordinary words too, and abbreviations only with a capital and before more of the sentence. */
    private static final WordList CAPITALISED =
            new WordList("mon wed sat sun mar ill mass miss wash ore pa la del ark ind mo");

    /** Parts of the names of journals and institutions; abbreviations with a capital. */
    private static final WordList JOURNALS = new WordList("""
            acad amer appl biol chem comput eng engl inst int lett mol phys proc psychol res sci soc symp conf trans""");

    /** These close a phrase, so any capital after them starts a sentence. */
    private static final WordList CLOSING = new WordList("etc lbs yds hrs yrs mins secs wks");

    /** Without vowels, yet no abbreviations that take a stop. */
    private static final WordList SOUNDS = new WordList(
            "hm hmm hmmm hmmmm mm mmm mmmm shh brr grr pfft psst thx pls plz btw tbh smh hz tmrw http https mbps gbps");

    private static final int LONGEST_PART = 5;
    private static final int MOST_PARTS = 4;

    private static final WordList MONTHS = new WordList("jan feb mar apr jun jul aug sep sept oct nov dec");

    private Abbreviations() {}

    /** Returns the end of a form such as {@code U.S} or {@code Ph.D}, less its last stop; else {@code start}. */
    static int dottedEnd(Text text, int start) {
        int end = text.at(start + 2) == '.' && text.startsWith(start, "ph.d") ? start + 2 : start + 1;
        int first = end;
        while (text.at(end) == '.' && text.isLetter(end + 1) && text.alphanumericsEnd(end + 1) == end + 2) {
            if (text.folded(end + 2) == '\'' && end == first && !text.isUpperCase(start)) {
                return start; // "a.i'm" lacks a space
            }
            end += 2;
        }
        return Math.max(end > first ? end : start, degreeEnd(text, start));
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
            return Initials.isInitial(text, start, next);
        }
        return LEADING.contains(text, start, stop)
                || isShapedSo(text, start, stop, next)
                || (text.isUpperCase(start) && JOURNALS.contains(text, start, stop))
                || (text.isDigit(text.at(next) == '(' ? next + 1 : next) && NUMBERING.contains(text, start, stop))
                || (text.isUpperCase(start)
                        && continuesSentence(text, next)
                        && CAPITALISED.contains(text, start, stop));
    }

    /** Returns false for most words that take no stop before a capital, given the hash code of the folded word. */
    static boolean mayBeListed(int hash) {
        return GENERAL.mayContain(hash)
                || LEADING.mayContain(hash)
                || JOURNALS.mayContain(hash)
                || CAPITALISED.mayContain(hash);
    }

    static boolean isLeading(Text text, int start, int stop) {
        return LEADING.contains(text, start, stop);
    }

    static boolean isClosing(Text text, int start, int stop) {
        return CLOSING.contains(text, start, stop);
    }

    private static boolean continuesSentence(Text text, int next) {
        return text.isOneOf(next, ",;)")
                || text.isDigit(next)
                || text.isLowerCase(next)
                || MONTHS.contains(text, next, text.alphanumericsEnd(next));
    }

    /** Spots an unlisted abbreviation by what follows its stop, and by a lack of vowels. */
    private static boolean isShapedSo(Text text, int start, int stop, int next) {
        if (stop - start > LONGEST_PART + 2
                || stop - start < 2
                || !text.isLowerCase(stop - 1)
                || text.isUpperCase(next)) {
            return false;
        }
        boolean vowels = false;
        for (int i = start; i < stop; i++) {
            if (!text.isAsciiLetter(i)) {
                return false;
            }
            vowels |= text.isOneOf(i, "aeiouAEIOU") || (text.at(i) == 'y' && text.at(i - 1) != 'w');
        }
        if (text.isOneOf(stop + 1, ",;")) {
            return text.isBlank(stop + 2);
        }
        if (text.startsWith(next, "of ") && text.isLowerCase(next)) {
            return !text.startsWith(next, "of course");
        }
        // Shorter words in small letters are mostly units and chat, and longer ones may be types of file.
        boolean clipped = text.isUpperCase(start) || (stop - start >= 4 && !Addresses.isEnding(text, start, stop));
        return !vowels && clipped && continuesSentence(text, next) && !SOUNDS.contains(text, start, stop);
    }

    /** Returns the end of {@code B.Sc}, {@code LL.M} or {@code M.Phil}, less its last stop; else {@code start}. */
    private static int degreeEnd(Text text, int start) {
        int end = start;
        int parts = 0;
        int single = 0;
        for (int part = start; parts < MOST_PARTS && text.isUpperCase(part); part = end + 1) {
            int partEnd = part;
            while (partEnd <= part + LONGEST_PART && text.isAsciiLetter(partEnd)) {
                partEnd++;
            }
            int length = partEnd - part;
            boolean closed = text.at(partEnd) == '.';
            if (length == 0
                    || length > (closed ? LONGEST_PART : parts > 0 ? 2 : 0)
                    || text.alphanumericsEnd(part) != partEnd
                    || (length > 1 && isLeading(text, part, partEnd))
                    || ((length > 1 || !closed) && Openers.isListed(text, part, partEnd))) {
                break;
            }
            parts++;
            single += length == 1 ? 1 : 0;
            end = partEnd;
            if (!closed) {
                break;
            }
        }
        return parts > 1 && single > 0 ? end : start;
    }
}
