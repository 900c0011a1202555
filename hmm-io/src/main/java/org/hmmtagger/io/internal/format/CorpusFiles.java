package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.text.ByteInput;
import org.hmmtagger.io.internal.text.DecodingReader;
import org.hmmtagger.io.internal.text.FileNames;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** The files of a corpus, opened in turn. A file that was named is always read; one found in a folder may be skipped. */
public final class CorpusFiles {
    private static final Set<String> DOCUMENTATION =
            Set.of("readme", "license", "licence", "copying", "contents", "changelog", "contributing", "notice");

    private static final Set<String> PAGE_PARTS = Set.of("css", "js", "mjs", "download", "map", "svg");

    private record Item(Path path, @Nullable Folder folder) {}

    private final Settings settings;
    private final Deque<Item> items = new ArrayDeque<>();
    private final boolean several;
    private int pipesAhead;

    public CorpusFiles(List<Path> paths, Settings settings) throws IOException {
        this.settings = settings;
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                Folder folder = new Folder();
                collect(path, folder.files, new HashSet<>());
                dropCompanions(folder.files);
                if (folder.files.isEmpty()) {
                    throw new BadInputException(path + ": the folder holds no corpus files");
                }
                for (Path file : folder.files) {
                    items.add(new Item(file, folder));
                }
            } else {
                ByteInput.requireReadable(path, path.toString());
                items.add(new Item(path, null));
                pipesAhead += Files.isRegularFile(path) ? 0 : 1;
            }
        }
        several = items.size() > 1;
    }

    /** Returns the files that are still to be opened or skipped. */
    public List<Path> paths() {
        return items.stream().map(Item::path).toList();
    }

    /** Documentation is no part of a corpus, unless that is a folder of Markdown; nor are a saved page's scripts. */
    private void dropCompanions(List<Path> files) {
        boolean hasMarkdown = false;
        boolean hasPages = false;
        for (Path file : files) {
            String extension = FileNames.extension(file.toString());
            hasMarkdown |= extension.equals("md") && !isDocumentation(file) && settings.documentTokenizer() != null;
            hasPages |= extension.equals("html") || extension.equals("htm");
        }
        List<Path> kept = new ArrayList<>();
        for (Path file : files) {
            String extension = FileNames.extension(file.toString());
            if (isDocumentation(file) && !(hasMarkdown && extension.equals("md"))) {
                skip(file, "it is documentation");
            } else if (hasPages && PAGE_PARTS.contains(extension)) {
                skip(file, "it is a script, style or drawing of a page");
            } else {
                kept.add(file);
            }
        }
        files.clear();
        files.addAll(kept);
    }

    public boolean areSeveral() {
        return several;
    }

    private void collect(Path folder, List<Path> files, Set<Path> visited) throws IOException {
        if (!visited.add(folder.toRealPath())) {
            skip(folder, "it links to a folder that is already being read");
            return;
        }
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path child : listing) {
                children.add(child);
            }
        } catch (AccessDeniedException e) {
            throw new BadInputException(folder + ": no permission to read the folder", e);
        }
        Collections.sort(children);
        for (Path child : children) {
            String name = String.valueOf(child.getFileName()).toLowerCase(Locale.ROOT);
            if (name.startsWith(".") || name.endsWith("~") || name.equals("__macosx")) {
                skip(child, "it is hidden or a backup");
            } else if (Files.isDirectory(child)) {
                collect(child, files, visited);
            } else if (!Files.isRegularFile(child)) {
                skip(child, "it is not a regular file");
            } else {
                files.add(child);
            }
        }
    }

    private static boolean isDocumentation(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        int dot = name.indexOf('.');
        return name.startsWith("readme.")
                || (DOCUMENTATION.contains(dot < 0 ? name : name.substring(0, dot))
                        && (dot < 0 || name.endsWith(".txt") || name.endsWith(".md")));
    }

    /** Opens the next file, or returns null after the last. */
    public @Nullable Lines next() throws IOException {
        for (Item item = items.poll(); item != null; item = items.poll()) {
            Path path = item.path();
            String reason = item.folder() == null ? null : reasonToSkip(path, item.folder());
            if (reason == null) {
                ByteInput input = ByteInput.open(path, path.toString(), settings.progress());
                pipesAhead -= input.isLive() ? 1 : 0;
                return settings.lines(input);
            }
            skip(path, reason);
        }
        return null;
    }

    /** Tells whether a file still to be opened may keep its reader waiting. */
    public boolean hasPipeAhead() {
        return pipesAhead > 0;
    }

    public void clear() {
        items.clear();
    }

    private @Nullable String reasonToSkip(Path file, Folder folder) throws IOException {
        Content content = inspect(file);
        if (content == Content.BINARY) {
            return "it is not text";
        } else if (settings.format() == Format.TEXT
                || settings.format() == Format.TOKENS
                || settings.document() != null
                || settings.field() != null) {
            return null;
        }
        // With no recognised file beside it, reading this one gives the more useful message.
        return content == Content.OTHER_TEXT && holdsCorpus(folder) ? "it does not look like a tagged corpus" : null;
    }

    /** Where raw text is welcome, it is a stray only among many more corpus files. */
    private boolean holdsCorpus(Folder folder) throws IOException {
        int size = folder.files.size();
        int needed = settings.needsTags() ? 1 : Math.max(2, size - size / 4);
        while (folder.corpora < needed && folder.corpora + size - folder.inspected >= needed) {
            folder.corpora += inspect(folder.files.get(folder.inspected++)) == Content.CORPUS ? 1 : 0;
        }
        return folder.corpora >= needed;
    }

    private Content inspect(Path file) throws IOException {
        String name = file.toString();
        try (DecodingReader reader = new DecodingReader(ByteInput.open(file, name, null), settings.encoding(), null)) {
            if (reader.isBinary()) {
                return Content.BINARY;
            }
            return Detector.isCorpus(new Lines(reader, name, false), settings) ? Content.CORPUS : Content.OTHER_TEXT;
        }
    }

    private void skip(Path path, String reason) {
        settings.warn(path + ": skipped, because " + reason);
    }

    private enum Content {
        BINARY,
        CORPUS,
        OTHER_TEXT
    }

    private static final class Folder {
        final List<Path> files = new ArrayList<>();
        int inspected;
        int corpora;
    }
}
