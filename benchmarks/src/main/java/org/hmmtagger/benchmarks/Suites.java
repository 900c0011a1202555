package org.hmmtagger.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named suites, each of which prints Markdown tables. */
public final class Suites {
    private Suites() {}

    @FunctionalInterface
    interface Suite {
        void run(List<String> arguments) throws Exception;
    }

    private static Map<String, Suite> all() {
        Map<String, Suite> suites = new LinkedHashMap<>();
        suites.put("accuracy", arguments -> AccuracySuite.run());
        suites.put("tagging", arguments -> TaggingSuite.run());
        suites.put("process", arguments -> ProcessSuite.run());
        suites.put("reading", arguments -> ReadingSuite.run());
        suites.put("documents", DocumentsSuite::run);
        suites.put("find", arguments -> FindSuite.run());
        suites.put("server", ServerSuite::run);
        suites.put("scaling", arguments -> ScalingSuite.run());
        suites.put("kernels", KernelSuite::run);
        suites.put("series", SeriesSuite::run);
        suites.put("induction", arguments -> InductionSuite.run());
        suites.put("methods", MethodsSuite::run);
        suites.put("chinese", arguments -> ChineseSuite.speed());
        suites.put("segmenters", ChineseSuite::segmenters);
        return suites;
    }

    public static void main(String[] args) throws Exception {
        Map<String, Suite> suites = all();
        List<String> wanted = args.length == 0 ? List.copyOf(suites.keySet()) : List.of(args);
        for (String request : wanted) {
            List<String> parts = List.of(request.split("[:,]", -1));
            Suite suite = suites.get(parts.get(0));
            if (suite == null) {
                System.err.println("unknown suite '" + parts.get(0) + "'; the suites are " + suites.keySet());
                System.exit(2);
                return;
            }
            System.out.println("\n## " + request);
            suite.run(parts.subList(1, parts.size()));
        }
    }
}
