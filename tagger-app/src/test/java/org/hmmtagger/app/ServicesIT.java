package org.hmmtagger.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ServicesIT {
    private static final String FOLDER = "META-INF/services/";

    @Test
    void everyModuleOffersTheSameServicesOnTheModulePathAndTheClassPath() throws IOException {
        List<ModuleReference> ours =
                ModuleFinder.of(Image.FOLDER.resolveSibling("image-work/modules")).findAll().stream()
                        .filter(module -> module.descriptor().name().startsWith("org.hmmtagger."))
                        .toList();
        assertThat(ours).anyMatch(module -> !module.descriptor().provides().isEmpty());
        for (ModuleReference module : ours) {
            Map<String, Set<String>> declared = new HashMap<>();
            module.descriptor()
                    .provides()
                    .forEach(service -> declared.put(service.service(), Set.copyOf(service.providers())));
            Map<String, Set<String>> listed = new HashMap<>();
            try (ModuleReader reader = module.open()) {
                for (String name : reader.list()
                        .filter(n -> n.startsWith(FOLDER) && !n.equals(FOLDER))
                        .toList()) {
                    String text = new String(reader.open(name).orElseThrow().readAllBytes(), UTF_8);
                    listed.put(
                            name.substring(FOLDER.length()),
                            Set.copyOf(text.lines().toList()));
                }
            }
            assertThat(listed).as(module.descriptor().name()).isEqualTo(declared);
        }
    }
}
