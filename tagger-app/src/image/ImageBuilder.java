import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Links the image. Maven runs it from source: {@code java ImageBuilder.java APP_FOLDER APP_JAR RUNTIME_CLASS_PATH}. */
public final class ImageBuilder {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private static final String MAIN = "org.hmmtagger.app/org.hmmtagger.app.Main";

    private final Path root;
    private final Path log;
    private final Path sources;
    private final Path work;
    private final Path image;

    private ImageBuilder(Path app) {
        sources = app.resolve("src/image");
        work = app.resolve("target/image-work");
        image = app.resolve("target/image");
        root = app.resolve("..");
        log = work.resolve("last-command.log");
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        List<Path> jars = new ArrayList<>(List.of(Path.of(args[1])));
        Stream.of(args[2].split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .forEach(jar -> jars.add(Path.of(jar)));
        new ImageBuilder(Path.of(args[0])).build(jars);
    }

    private void build(List<Path> jars) throws IOException, InterruptedException {
        delete(work);
        Path modules = Files.createDirectories(work.resolve("modules"));
        // jdk.charsets has the legacy encodings that java.base lacks. The rest is for agents and debuggers.
        Set<String> roots = new TreeSet<>(Set.of(
                "jdk.charsets",
                "java.instrument",
                "java.logging",
                "java.management",
                "jdk.unsupported",
                "jdk.jdwp.agent"));
        for (Path jar : jars) {
            Path copy = Files.copy(jar, modules.resolve(jar.getFileName()));
            ModuleDescriptor module = descriptor(copy);
            if (module.isAutomatic()) {
                addDescriptor(copy, module);
            }
            roots.add(module.name());
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        run(List.of(
                java, "-XX:+UseSerialGC", sources.resolve("ClassTrimmer.java").toString(), modules.toString()));
        // For a module with a main class, jlink resolves the module graph now, which spares each start that work.
        Path app = modules.resolve(jars.get(0).getFileName());
        tool("jar", "--update", "--file", app.toString(), "--main-class", MAIN.substring(MAIN.indexOf('/') + 1));
        Path linked = work.resolve("image");
        tool(
                "jlink",
                "--module-path=" + modules,
                "--add-modules=" + String.join(",", roots),
                "--ignore-signing-information",
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--compress=2:filter=**.class",
                "--output=" + linked);
        Path launcher = linked.resolve(WINDOWS ? "bin/tagger.bat" : "bin/tagger");
        Files.copy(sources.resolve(launcher.getFileName()), launcher);
        if (!launcher.toFile().setExecutable(true, false)) {
            throw new IOException("cannot make " + launcher + " executable");
        }
        if (!WINDOWS) {
            // The manual, which the archive holds, calls it ./tagger.
            Files.createSymbolicLink(linked.resolve("tagger"), Path.of("bin/tagger"));
        }
        archiveClasses(linked);
        addLicences(linked, jars);
        run(List.of(linked.resolve("bin/java").toString(), "-m", MAIN, "completion"));
        Files.copy(
                log, Files.createDirectories(linked.resolve("share/completion")).resolve("tagger.bash"));
        delete(image);
        Files.move(linked, image);
    }

    private void addLicences(Path linked, List<Path> jars) throws IOException {
        Files.copy(root.resolve("LICENSE"), linked.resolve("LICENSE"));
        Files.copy(root.resolve("NOTICE"), linked.resolve("NOTICE"));
        for (Path jar : jars) {
            Path folder = linked.resolve("legal").resolve(descriptor(jar).name());
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (entry.getName().matches("(META-INF/(jsoup/)?)?[^/]*(LICENSE|NOTICE)[^/]*")) {
                        Path name = Path.of(entry.getName()).getFileName();
                        Files.copy(
                                zip.getInputStream(entry),
                                Files.createDirectories(folder).resolve(name));
                    }
                }
            }
        }
    }

    private static ModuleDescriptor descriptor(Path jar) {
        return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
    }

    /** jlink refuses an automatic module, so the image's copy gets a descriptor that exports everything. */
    private void addDescriptor(Path jar, ModuleDescriptor automatic) throws IOException {
        Path folder = Files.createDirectories(work.resolve(automatic.name()));
        StringBuilder text = new StringBuilder("module " + automatic.name() + " {\n");
        new TreeSet<>(automatic.packages()).forEach(name -> text.append("exports " + name + ";\n"));
        Path source = Files.writeString(folder.resolve("module-info.java"), text.append("}\n"));
        tool(
                "javac",
                "-nowarn",
                "--patch-module",
                automatic.name() + "=" + jar,
                "-d",
                folder.toString(),
                source.toString());
        tool("jar", "--update", "--file", jar.toString(), "-C", folder.toString(), "module-info.class");
    }

    /**
     * Stores the classes that everyday commands load as the runtime's default class-data archive. All of them are in the
     * runtime's own module file, so the archive stays valid wherever the image is copied.
     */
    private void archiveClasses(Path linked) throws IOException, InterruptedException {
        String java = linked.resolve("bin/java").toString();
        Path corpus = Files.writeString(work.resolve("corpus.txt"), "The\tDT\ndog\tNN\nruns\tVBZ\n\nGo\tVB\n");
        Path text = Files.writeString(
                work.resolve("text.txt"), "Dr. Zorp didn't pay $3.50. “Why?” See www.example.org :)\n");
        Path chinese = Files.writeString(work.resolve("chinese.txt"), "王小明2024年去了北京，你呢？\n");
        String model = work.resolve("corpus.model").toString();
        List<List<String>> commands = List.of(
                List.of("tag", "--text", "Dr. Zorp, 42, didn't pay $3.50. See www.example.org :)"),
                List.of("tag", chinese.toString()),
                List.of("tag", text.toString(), "--confidence", "--to", "conllu"),
                List.of("find", "[tag='N.*']", text.toString()),
                List.of("train", corpus.toString(), "-o", model),
                List.of(
                        "tag",
                        corpus.toString(),
                        "-m",
                        model,
                        "-o",
                        work.resolve("tagged.txt").toString()));
        Set<String> classes = new LinkedHashSet<>();
        Path list = work.resolve("classes.txt");
        for (List<String> command : commands) {
            List<String> line = new ArrayList<>(List.of(java, "-Xshare:off", "-XX:DumpLoadedClassList=" + list));
            line.addAll(List.of("-m", MAIN));
            line.addAll(command);
            run(line);
            // Newer JDKs number the classes, and the numbers of different runs would clash.
            Files.readAllLines(list).forEach(entry -> classes.add(entry.replaceFirst(" id: \\d+$", "")));
        }
        Files.write(list, classes);
        run(List.of(java, "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-m", MAIN));
    }

    private void run(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        // The user's options would shape the class-data archive, and the JVM's note about them would join the output.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
        }
    }

    private static void tool(String name, String... args) throws IOException {
        ToolProvider tool = ToolProvider.findFirst(name).orElseThrow(() -> new IOException("this JDK has no " + name));
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log, true);
        if (tool.run(writer, writer, args) != 0) {
            throw new IOException(name + " failed:\n" + log);
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    path.toFile().setWritable(true);
                    Files.delete(path);
                }
            }
        }
    }
}
