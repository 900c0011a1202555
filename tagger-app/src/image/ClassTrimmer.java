import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Removes from a folder of jars the classes of the two collection libraries that nothing refers to, directly or through
 * other classes. They have one class for each combination of primitive types, which would be a sixth of the image.
 */
public final class ClassTrimmer {
    private static final Pattern LIBRARY_CLASS =
            Pattern.compile("(?:it[./]unimi[./]dsi[./]fastutil|org[./]eclipse[./]collections)[./][\\w./$]+");

    private ClassTrimmer() {}

    public static void main(String[] args) throws IOException {
        List<Path> jars;
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            jars = files.sorted().toList();
        }
        Map<String, byte[]> unreached = new HashMap<>();
        Deque<byte[]> reached = new ArrayDeque<>();
        for (Path jar : jars) {
            sortClasses(jar, unreached, reached);
        }
        while (!reached.isEmpty()) {
            Matcher names = LIBRARY_CLASS.matcher(new String(reached.pop(), ISO_8859_1));
            while (names.find()) {
                byte[] bytes = unreached.remove(names.group().replace('.', '/') + ".class");
                if (bytes != null) {
                    reached.push(bytes);
                }
            }
        }
        for (Path jar : jars) {
            remove(jar, unreached.keySet());
        }
    }

    private static void sortClasses(Path jar, Map<String, byte[]> library, Deque<byte[]> others) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(e -> e.getName().endsWith(".class")).toList()) {
                byte[] bytes = zip.getInputStream(entry).readAllBytes();
                if (LIBRARY_CLASS.matcher(entry.getName()).matches()) {
                    library.put(entry.getName(), bytes);
                } else {
                    others.push(bytes);
                }
            }
        }
    }

    /** One class stays in every package, since a module may not export an empty one. */
    private static void remove(Path jar, Set<String> classes) throws IOException {
        Set<Path> packages = new HashSet<>();
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (String name : classes.stream().sorted().toList()) {
                Path entry = zip.getPath(name);
                if (Files.exists(entry) && !packages.add(entry.getParent())) {
                    Files.delete(entry);
                }
            }
        }
    }
}
