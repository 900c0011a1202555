package org.hmmtagger.models.zh.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hmmtagger.core.Sentence;

/** Teaches long numbers in characters, which the treebank writes in digits. It copies clauses with a made one in their place. */
final class Numerals {
    private static final String DIGITS = "零一二三四五六七八九";
    private static final String[] UNITS = {"", "十", "百", "千", "万"};
    private static final int ONE_IN = 4;

    private final Random random = new Random(1);

    List<Sentence> addTo(List<Sentence> corpus) {
        List<Sentence> more = new ArrayList<>();
        for (Sentence sentence : corpus) {
            more.add(sentence);
            for (int i = 0; i < sentence.size(); i++) {
                if (isQuantity(sentence, i) && (Clauses.opensAt(sentence, i) || random.nextInt(ONE_IN) == 0)) {
                    more.add(Clauses.replaced(sentence, i, i + 1, List.of(number()), "CD"));
                } else if (sentence.word(i).matches("\\d{4}") && random.nextInt(2 * ONE_IN) == 0) {
                    more.add(Clauses.replaced(sentence, i, i + 1, List.of(digitByDigit(sentence.word(i))), "CD"));
                }
            }
        }
        return more;
    }

    private static boolean isQuantity(Sentence sentence, int i) {
        return sentence.tag(i).equals("CD")
                && sentence.word(i).matches("[\\d,]{2,}|[" + DIGITS + "两十百千]{3,}")
                && i + 1 < sentence.size()
                && !sentence.word(i + 1).matches("[年月日时]|年代|世纪");
    }

    private String digitByDigit(String year) {
        String digits = "〇〇○零".charAt(random.nextInt(4)) + DIGITS.substring(1);
        StringBuilder spelled = new StringBuilder();
        year.chars().forEach(digit -> spelled.append(digits.charAt(digit - '0')));
        return spelled.toString();
    }

    private String number() {
        StringBuilder number = new StringBuilder();
        for (int place = 2 + random.nextInt(5) / 2; place >= 0; place--) {
            int digit = number.isEmpty() ? 1 + random.nextInt(9) : random.nextInt(10);
            number.append(DIGITS.charAt(digit)).append(digit == 0 ? "" : UNITS[place]);
        }
        return number.toString().replaceAll("零+", "零").replaceAll("零$", "");
    }
}
