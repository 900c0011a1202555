package org.hmmtagger.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Maven repository with this build's artifacts installed, for building the examples as an outsider would. It links to
 * the user's own repository for everything else, so nothing of ours is left there.
 */
final class Installed {
    static final Path ROOT = Path.of(System.getProperty("root.dir"));

    private static final String VERSION = System.getProperty("project.version");
    private static final Pattern OWN_ARTIFACT = Pattern.compile("(?m)^  <artifactId>(.+)</artifactId>");

    private final Path folder;
    private final Path repository;

    Installed(Path folder) throws IOException {
        this.folder = folder;
        repository = folder.resolve("repository");
        for (Path parent : List.of(ROOT, ROOT.resolve("taggers"))) {
            try (Stream<Path> modules = Files.list(parent)) {
                for (Path module : modules.filter(path -> Files.exists(path.resolve("pom.xml")))
                        .toList()) {
                    install(module);
                }
            }
        }
        install(ROOT);
    }

    private static void linkChildren(Path from, Path to, String except, List<Path> links) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> children = Files.list(from)) {
            for (Path child : children.filter(path -> !path.endsWith(except)).toList()) {
                Path link = to.resolve(child.getFileName());
                if (!Files.exists(link)) {
                    links.add(Files.createSymbolicLink(link, child));
                }
            }
        }
    }

    private void install(Path module) throws IOException {
        String artifact = OWN_ARTIFACT
                .matcher(Files.readString(module.resolve("pom.xml")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        String name = artifact + "-" + VERSION;
        Path target = Files.createDirectories(repository.resolve("org/hmmtagger/" + artifact + "/" + VERSION));
        Files.copy(module.resolve("pom.xml"), target.resolve(name + ".pom"));
        Path jar = module.resolve("target/" + name + ".jar");
        if (Files.exists(jar)) {
            Files.copy(jar, target.resolve(name + ".jar"));
        }
    }

    /** Copies an example out of the checkout, builds it, and returns its target folder. */
    Path build(String example) throws IOException, InterruptedException {
        Path from = ROOT.resolve("examples").resolve(example);
        Path to = folder.resolve(example);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(path -> !path.startsWith(from.resolve("target")))
                    .toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
        ProcessBuilder maven = new ProcessBuilder("mvn", "-B", "-q", "-Dmaven.repo.local=" + repository, "package");
        maven.environment().remove("MAVEN_PROJECTBASEDIR");
        Path own = Path.of(System.getProperty("local.repository"));
        List<Path> links = new ArrayList<>();
        try {
            linkChildren(own, repository, "org", links);
            linkChildren(own.resolve("org"), repository.resolve("org"), "hmmtagger", links);
            Run build = Image.finish(maven.directory(to.toFile()));
            assertThat(build.status()).as(build.out()).isZero();
        } finally {
            for (Path link : links) {
                Files.delete(link);
            }
        }
        return to.resolve("target");
    }
}
