package io.graphsure.integration.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the packaged jars declare. Spark runs on the class path alone, so its jar has no descriptor. */
class ModuleDescriptorsIT {
    static List<Path> jars() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(path ->
                        path.getFileName().toString().matches("graphsure-(?!fixtures|integration|spark).*\\.jar"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("jars")
    void aModuleIsNamedAfterItsArtifactAndExportsAllButItsInternals(Path jar) {
        ModuleDescriptor module = moduleOf(jar);
        assertThat(module.name())
                .isEqualTo("io.graphsure." + jar.getFileName().toString().split("-", -1)[1]);
        assertThat(module.exports())
                .filteredOn(export -> !export.isQualified())
                .extracting(ModuleDescriptor.Exports::source)
                .containsExactlyInAnyOrderElementsOf(module.packages().stream()
                        .filter(name -> !name.contains(".internal") && !name.equals("io.graphsure.openblas"))
                        .toList());
    }

    /** The module path reads module-info and the class path reads META-INF/services. */
    @ParameterizedTest
    @MethodSource("jars")
    void bothDeclarationsOfServicesAgree(Path jar) throws IOException {
        ModuleDescriptor module = moduleOf(jar);
        assertThat(module.isAutomatic()).as("lacks a module-info").isFalse();
        Map<String, Set<String>> provided = module.provides().stream()
                .collect(Collectors.toMap(ModuleDescriptor.Provides::service, one -> Set.copyOf(one.providers())));
        assertThat(serviceFiles(jar)).isEqualTo(provided);
    }

    @Test
    void theServicesThatAreProvidedAreThoseThatAreUsed() {
        List<ModuleDescriptor> modules =
                jars().stream().map(ModuleDescriptorsIT::moduleOf).toList();
        Set<String> used =
                modules.stream().flatMap(module -> module.uses().stream()).collect(Collectors.toSet());
        assertThat(modules.stream()
                        .flatMap(module -> module.provides().stream())
                        .map(ModuleDescriptor.Provides::service))
                // No module of ours has a forecaster, since a model's own forecasts are no service.
                .hasSameElementsAs(used.stream()
                        .filter(service -> !service.endsWith(".Forecaster"))
                        .toList());
    }

    private static ModuleDescriptor moduleOf(Path jar) {
        return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
    }

    private static Map<String, Set<String>> serviceFiles(Path jar) throws IOException {
        Map<String, Set<String>> services = new HashMap<>();
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.walk(zip.getPath("/META-INF"))) {
            for (Path file : entries.filter(
                            entry -> entry.startsWith("/META-INF/services") && Files.isRegularFile(entry))
                    .toList()) {
                services.put(
                        file.getFileName().toString(),
                        Files.readAllLines(file).stream()
                                .map(line -> line.replaceFirst("#.*", "").strip())
                                .filter(line -> !line.isEmpty())
                                .collect(Collectors.toSet()));
            }
        }
        return services;
    }
}
