import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Writes a file for {@code train --variants} from one CoNLL-U corpus in two scripts: SIMPLIFIED TRADITIONAL OUT. */
final class ScriptVariants {
    /** Forms of Hong Kong and of older print, which a corpus from Taiwan lacks. */
    private static final String REGIONAL = "為爲 裡裏 眾衆 線綫 麼麽 峰峯 群羣 說説 啟啓 衛衞 床牀 偽僞 麵麪 戶户 溫温 稅税";

    private ScriptVariants() {}

    public static void main(String[] args) throws IOException {
        List<String> simplified = words(args[0]);
        List<String> traditional = words(args[1]);
        if (simplified.size() != traditional.size()) {
            throw new IOException("the corpora do not have the same words");
        }
        Set<String> pairs = new TreeSet<>(List.of(REGIONAL.split(" ")));
        for (int i = 0; i < simplified.size(); i++) {
            String one = simplified.get(i);
            String other = traditional.get(i);
            for (int k = 0; one.length() == other.length() && k < one.length(); k++) {
                char a = one.charAt(k);
                char b = other.charAt(k);
                if (a != b && Character.isIdeographic(a) && Character.isIdeographic(b)) {
                    pairs.add("" + a + b);
                }
            }
        }
        Files.write(Path.of(args[2]), pairs);
    }

    private static List<String> words(String file) throws IOException {
        return Files.readAllLines(Path.of(file)).stream()
                .filter(line -> line.matches("\\d+\t.*"))
                .map(line -> line.split("\t")[1])
                .toList();
    }
}
