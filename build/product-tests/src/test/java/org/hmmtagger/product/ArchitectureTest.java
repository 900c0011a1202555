package org.hmmtagger.product;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hmmtagger.core.method.Methods;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("root.dir"));
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.hmmtagger");

    /** A module may use only those of earlier rows. */
    private static final List<List<String>> ROWS = List.of(
            List.of("core"),
            List.of("decode", "io", "smoothing"),
            List.of("train"),
            List.of("crf", "documents", "eval", "neural", "query", "rules", "text", "treebank"),
            List.of("pipeline", "report"),
            List.of("models", "search"),
            List.of("pretrained"),
            List.of("app", "spark"));

    @Test
    void modulesUseOnlyThoseBelowThem() {
        List<String> notBelow =
                new ArrayList<>(ROWS.stream().flatMap(List::stream).toList());
        assertThat(PRODUCT)
                .allMatch(type -> notBelow.contains(type.getPackageName().split("\\.")[2]));
        for (List<String> row : ROWS) {
            for (String module : row) {
                noClasses()
                        .that()
                        .resideInAPackage(packagesOf(module))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(notBelow.stream()
                                .filter(other -> !other.equals(module))
                                .map(ArchitectureTest::packagesOf)
                                .toArray(String[]::new))
                        .check(PRODUCT);
            }
            notBelow.removeAll(row);
        }
    }

    private static String packagesOf(String module) {
        return "org.hmmtagger." + module + "..";
    }

    @Test
    void packagesFormNoCircleUnlessReleasedApiForcesIt() {
        slices().matching("org.hmmtagger.(**)")
                .should()
                .beFreeOfCycles()
                // Tagger takes lattices and a ModelOutput, whose own methods take sentences and taggers.
                .ignoreDependency(
                        resideInAnyPackage("org.hmmtagger.core"),
                        resideInAnyPackage("org.hmmtagger.core.lattice", "org.hmmtagger.core.method"))
                // These exported packages hold both the way in and the types that their internals take or implement.
                .ignoreDependency(resideInAnyPackage("..io.internal.format"), resideInAnyPackage("org.hmmtagger.io"))
                .ignoreDependency(
                        resideInAnyPackage("..crf.internal.feature", "..crf.internal.train"),
                        resideInAnyPackage("org.hmmtagger.crf"))
                .ignoreDependency(
                        resideInAnyPackage("..rules.internal.engine"), resideInAnyPackage("org.hmmtagger.rules"))
                .check(PRODUCT);
    }

    @Test
    void taggingAndLoadingStayClearOfEclipseCollections() {
        noClasses()
                .that()
                .resideInAnyPackage(Stream.of("core", "decode", "io", "text", "treebank", "pipeline", "app.tag")
                        .map(ArchitectureTest::packagesOf)
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse..")
                .check(PRODUCT);
    }

    @Test
    void theAppKnowsNoMethodByName() throws IOException {
        List<String> quoted = Methods.trainers().stream()
                .map(trainer -> '"' + trainer.method() + '"')
                // That is also the name of a command, and of a request's field.
                .filter(name -> !name.equals("\"hmm\""))
                .toList();
        assertThat(quoted).contains("\"unsupervised\"", "\"baseline\"");
        assertThat(strings(ROOT.resolve("tagger-app"))).isNotEmpty().doesNotContainAnyElementsOf(quoted);
        noClasses()
                .that()
                .resideInAPackage("org.hmmtagger.app..")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("RuleTagger")
                .check(PRODUCT);
    }

    @Test
    void noLibraryNamesAFlag() throws IOException {
        List<String> strings = new ArrayList<>();
        try (Stream<Path> top = Files.list(ROOT);
                Stream<Path> taggers = Files.list(ROOT.resolve("taggers"))) {
            for (Path module : Stream.concat(
                            top.filter(path -> path.getFileName().toString().startsWith("hmm-")), taggers)
                    .toList()) {
                strings.addAll(strings(module));
            }
        }
        assertThat(strings).hasSizeGreaterThan(1000);
        // A CSS variable also starts with two hyphens.
        assertThat(strings)
                .noneMatch(Pattern.compile("[\" ]--[a-z]{2,}(?![a-z-]*:)").asPredicate());
    }

    /** Returns the string literals of a module, leaving out Spark's own command line. */
    private static List<String> strings(Path module) throws IOException {
        List<String> strings = new ArrayList<>();
        try (Stream<Path> files = Files.walk(module.resolve("src/main"))) {
            for (Path file : files.filter(
                            path -> path.toString().endsWith(".java") && !path.endsWith("internal/Job.java"))
                    .toList()) {
                Pattern.compile("\"(?:\\\\.|[^\"\\\\\n])*+\"")
                        .matcher(Files.readString(file))
                        .results()
                        .map(MatchResult::group)
                        .forEach(strings::add);
            }
        }
        return strings;
    }
}
