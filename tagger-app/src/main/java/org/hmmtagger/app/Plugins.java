package org.hmmtagger.app;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.smoothing.Smoothers;

/** Runs a command with the services of further jars: smoothing methods, emission families, trainers and loaders. */
final class Plugins {
    static final String OPTION = "--plugins";

    private final List<URL> classPath = new ArrayList<>();
    private final Map<String, Path> modules = new TreeMap<>();
    private final List<String> providersOnlyAsModules = new ArrayList<>();

    private Plugins() {}

    /** Takes the option at an index out of the arguments, and runs the rest. */
    static int run(String[] args, int index, Console console) throws IOException {
        List<String> rest = new ArrayList<>(List.of(args));
        String option = rest.remove(index);
        if (option.equals(OPTION) && index == rest.size()) {
            throw new UsageException(OPTION + " needs a folder of jars");
        }
        Path place = Path.of(option.equals(OPTION) ? rest.remove(index) : option.substring(OPTION.length() + 1));
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        Plugins plugins = new Plugins();
        plugins.find(place, console);
        try (URLClassLoader jars = new URLClassLoader(plugins.classPath.toArray(new URL[0]), before)) {
            thread.setContextClassLoader(plugins.withModules(jars));
            // A broken provider is reported now, and by its own name.
            Smoothers.providers();
            Methods.trainers();
            return Main.run(rest.toArray(new String[0]), console);
        } catch (ServiceConfigurationError
                | LinkageError
                | FindException
                | ResolutionException
                | InvalidModuleDescriptorException
                | LayerInstantiationException e) {
            String cause = e.getCause() == null ? e.toString() : e.getMessage() + ": " + e.getCause();
            throw new BadInputException(place + ": a plug-in cannot be loaded: " + cause, e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private void find(Path place, Console console) throws IOException {
        if (Files.isRegularFile(place)) {
            add(place);
            return;
        }
        try (Stream<Path> files = Files.list(place)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                add(jar);
            }
        }
        if (Files.isDirectory(place.resolve("META-INF/services"))) {
            classPath.add(place.toUri().toURL());
        }
        if (classPath.isEmpty()) {
            console.accept(place + " holds no jar");
        }
    }

    private void add(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            classPath.add(file.toUri().toURL());
            JarEntry entry = jar.getJarEntry("module-info.class");
            if (entry == null) {
                return;
            }
            try (InputStream in = jar.getInputStream(entry)) {
                ModuleDescriptor module = ModuleDescriptor.read(in);
                modules.put(module.name(), file);
                if (module.provides().stream()
                        .anyMatch(p -> jar.getEntry("META-INF/services/" + p.service()) == null)) {
                    providersOnlyAsModules.add(module.name());
                }
            }
        } catch (ZipException | InvalidModuleDescriptorException e) {
            throw new BadInputException(file + ": not a usable jar: " + e.getMessage(), e);
        }
    }

    /** The class path ignores {@code provides}, so a jar that declares its services only there is loaded as a module. */
    private ClassLoader withModules(ClassLoader parent) {
        ModuleLayer boot = ModuleLayer.boot();
        providersOnlyAsModules.removeIf(name -> boot.findModule(name).isPresent());
        if (providersOnlyAsModules.isEmpty()) {
            return parent;
        }
        ModuleFinder finder = ModuleFinder.of(modules.values().toArray(new Path[0]));
        Configuration resolved = boot.configuration().resolve(ModuleFinder.of(), finder, providersOnlyAsModules);
        return boot.defineModulesWithOneLoader(resolved, parent).findLoader(providersOnlyAsModules.get(0));
    }
}
