package org.hmmtagger.io.internal.format;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hmmtagger.io.internal.text.Blanks;
import org.jspecify.annotations.Nullable;

/** The character references of XML, and the named ones that the SGML edition of the BNC uses most. */
final class Entities {
    private static final Pattern REFERENCE = Pattern.compile("&(#?[A-Za-z0-9]{1,30});");
    private static final Map<String, String> NAMED = pairs("""
            amp & lt < gt > quot " apos ' bquo ‘ equo ’ lsquo ‘ rsquo ’ ldquo “ rdquo ” laquo « raquo » mdash — ndash –
            hellip … pound £ dollar $ cent ¢ yen ¥ euro € percnt % deg ° times × divide ÷ plusmn ± plus + minus −
            equals = frac12 ½ half ½ frac14 ¼ frac34 ¾ frac13 ⅓ frac23 ⅔ frac18 ⅛ frac38 ⅜ frac58 ⅝ frac78 ⅞ sup1 ¹
            sup2 ² sup3 ³ lsqb [ rsqb ] lcub { rcub } sol / bsol \\ ast * num # commat @ verbar | lowbar _ copy © reg ®
            trade ™ sect § para ¶ middot · bull • dagger † micro µ prime ′ Prime ″ ft ′ ins ″ iexcl ¡ iquest ¿ le ≤ ge ≥
            rarr → larr ← szlig ß aelig æ AElig Æ oelig œ OElig Œ oslash ø Oslash Ø eth ð ETH Ð thorn þ THORN Þ
            lstrok ł Lstrok Ł dstrok đ agr α bgr β ggr γ dgr δ egr ε lgr λ mgr μ pgr π sgr σ rehy - shy -
            zgr ζ eegr η thgr θ igr ι kgr κ ngr ν xgr ξ ogr ο rgr ρ tgr τ ugr υ phgr φ khgr χ psgr ψ ohgr ω Agr Α Bgr Β
            Ggr Γ Dgr Δ Egr Ε Zgr Ζ EEgr Η THgr Θ Igr Ι Kgr Κ Lgr Λ Mgr Μ Ngr Ν Xgr Ξ Ogr Ο Pgr Π Rgr Ρ Sgr Σ Tgr Τ Ugr Υ
            PHgr Φ KHgr Χ PSgr Ψ OHgr Ω ohm Ω formula [formula] shilling /- frac15 ⅕ frac25 ⅖ frac35 ⅗ frac45 ⅘
            frac16 ⅙ frac56 ⅚ frac17 ⅐ frac19 ⅑ frac47 4/7 infin ∞ radic √ sim ∼ ape ≊ ne ≠ flat ♭ sharp ♯ natur ♮
            hearts ♥ darr ↓ uarr ↑ check ✓ cir ○ horbar ― Gt ≫ Lt ≪ acute ´ grave ` circ ^ tilde ~ uml ¨ die ¨ macr ¯
            cedil ¸ hstrok ħ Dstrok Đ hyphen - dash - colon : semi ; comma , period . excl ! quest ? lpar ( rpar )
            """);
    private static final Map<String, String> ACCENTS = pairs("""
            grave \u0300 acute \u0301 circ \u0302 tilde \u0303 macr \u0304 breve \u0306 dot \u0307 uml \u0308
            ring \u030a dblac \u030b caron \u030c cedil \u0327 ogon \u0328
            """);

    private Entities() {}

    private static Map<String, String> pairs(String table) {
        List<String> cells = Blanks.split(table, Integer.MAX_VALUE);
        Map<String, String> pairs = new HashMap<>();
        for (int i = 0; i < cells.size(); i += 2) {
            pairs.put(cells.get(i), cells.get(i + 1));
        }
        return pairs;
    }

    /** Replaces the references; for one that is not known it asks {@code unknown}. */
    static String decode(String text, UnaryOperator<String> unknown) {
        if (text.indexOf('&') < 0) {
            return text;
        }
        return REFERENCE.matcher(text).replaceAll(reference -> {
            String value = value(reference.group(1));
            return Matcher.quoteReplacement(value == null ? unknown.apply(reference.group()) : value);
        });
    }

    private static @Nullable String value(String name) {
        if (name.matches("#([0-9]{1,7}|[xX][0-9a-fA-F]{1,6})")) {
            int code = Strings.isDigit(name.charAt(1))
                    ? Integer.parseInt(name.substring(1))
                    : Integer.parseInt(name.substring(2), 16);
            boolean valid =
                    code > 0 && Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE;
            return valid ? Character.toString(code) : null;
        }
        String accent = ACCENTS.get(name.substring(1));
        if (accent != null && Strings.isAsciiLetter(name.charAt(0))) {
            return Normalizer.normalize(name.charAt(0) + accent, Normalizer.Form.NFC);
        }
        return name.equals("nbsp") ? " " : NAMED.get(name);
    }
}
