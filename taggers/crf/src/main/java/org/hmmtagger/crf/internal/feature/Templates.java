package org.hmmtagger.crf.internal.feature;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.crf.FeatureFunction;

/** A parsed template file. Templates that read just one word are grouped by its offset, so that sums can be reused. */
public final class Templates {
    /** How far a range reaches, which keeps the time for a long sentence linear. */
    static final int REACH = 250;

    private static final int MOST_TEMPLATES = 500;
    private static final int MOST_PARTS = 8;

    final List<Attribute> attributes = new ArrayList<>();
    final List<FeatureFunction> functions = new ArrayList<>();

    /** The offsets at which some templates read one word and nothing else. */
    final int[] wordOffsets;

    /** Those templates, for each of {@link #wordOffsets}. */
    final Template[][] ofWord;

    /** All other templates. */
    final Template[] ofContext;

    private final Map<String, Template> templates = new LinkedHashMap<>();
    private final List<FeatureFunction> offered;

    /**
     * Parses templates.
     *
     * @param defaults what the line {@code defaults} stands for
     * @param offered functions to choose from before the registered services
     */
    public Templates(String text, String source, String defaults, List<FeatureFunction> offered) {
        this.offered = offered;
        addLines(text, source, defaults);
        if (templates.isEmpty() && functions.isEmpty()) {
            throw new BadInputException(source + ": no templates; a line such as 'lower[0]' is one");
        }
        Map<Integer, List<Template>> byOffset = new TreeMap<>();
        List<Template> rest = new ArrayList<>();
        for (Template template : templates.values()) {
            int offset = template.lastOffset();
            boolean oneWord = true;
            for (int i = 0; i < template.offsets().length; i++) {
                oneWord &= template.offsets()[i] == offset
                        && attributes.get(template.attributes()[i]).isOfWord();
            }
            if (oneWord) {
                byOffset.putIfAbsent(offset, new ArrayList<>());
            }
            (oneWord ? byOffset.getOrDefault(offset, rest) : rest).add(template);
        }
        wordOffsets = new IntArrayList(byOffset.keySet()).toIntArray();
        ofWord = new Template[wordOffsets.length][];
        int group = 0;
        for (List<Template> members : byOffset.values()) {
            ofWord[group++] = members.toArray(new Template[0]);
        }
        ofContext = rest.toArray(new Template[0]);
    }

    private void addLines(String text, String source, String defaults) {
        int number = 0;
        for (String raw : text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1)) {
            number++;
            List<String> parts = fields(raw);
            try {
                if (parts.equals(List.of("defaults")) && !defaults.isEmpty()) {
                    addLines(defaults, "the default templates", "");
                } else if (parts.size() == 1 && parts.get(0).startsWith("@")) {
                    addFunction(parts.get(0).substring(1));
                } else if (!parts.isEmpty()) {
                    add(parts);
                }
            } catch (IllegalArgumentException e) {
                throw new BadInputException(source + ":" + number + ": " + e.getMessage(), e);
            }
        }
    }

    private static List<String> fields(String line) {
        List<String> fields = new ArrayList<>();
        int end = line.indexOf('#') < 0 ? line.length() : line.indexOf('#');
        int start = 0;
        for (int i = 0; i <= end; i++) {
            if (i == end || line.charAt(i) <= ' ' || Character.isSpaceChar(line.charAt(i))) {
                if (i > start) {
                    fields.add(line.substring(start, i));
                }
                start = i + 1;
            }
        }
        return fields;
    }

    private void addFunction(String name) {
        List<FeatureFunction> candidates = new ArrayList<>(offered);
        ServiceLoader.load(FeatureFunction.class).forEach(candidates::add);
        FeatureFunction found = candidates.stream()
                .filter(function -> function.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no feature function '" + name
                        + "' is registered as a service; those present are "
                        + candidates.stream().map(FeatureFunction::name).toList()));
        if (functions.stream().noneMatch(function -> function.name().equals(name))) {
            functions.add(found);
        }
    }

    private void add(List<String> written) {
        List<String> parts = new ArrayList<>(written.equals(List.of("bias")) ? List.of() : written);
        if (parts.size() > MOST_PARTS || templates.size() == MOST_TEMPLATES) {
            throw new IllegalArgumentException(
                    "the limit is " + MOST_TEMPLATES + " templates of " + MOST_PARTS + " attributes each");
        }
        for (int i = 1; i < parts.size(); i++) {
            if (parts.get(i).contains("..")) {
                if (parts.get(0).contains("..")) {
                    throw new IllegalArgumentException("a template can have only one range");
                }
                parts.add(0, parts.remove(i));
            }
        }
        int[] ids = new int[parts.size()];
        int[] offsets = new int[parts.size()];
        int lastOffset = 0;
        for (int i = parts.size() - 1; i >= 0; i--) {
            String part = parts.get(i);
            int open = part.indexOf('[');
            if (open < 0 || !part.endsWith("]")) {
                throw new IllegalArgumentException(
                        "'" + part + "' is not an attribute with an offset, such as lower[-1] or lower[1..5]");
            }
            ids[i] = attribute(part.substring(0, open));
            String place = part.substring(open + 1, part.length() - 1);
            int dots = place.indexOf("..");
            offsets[i] = dots == 0 ? -REACH : offset(dots < 0 ? place : place.substring(0, dots));
            lastOffset = dots < 0 ? offsets[i] : place.endsWith("..") ? REACH : offset(place.substring(dots + 2));
            if (lastOffset < offsets[i]) {
                throw new IllegalArgumentException("the range in '" + part + "' runs backwards");
            }
        }
        String line = parts.isEmpty() ? "bias" : String.join(" ", parts);
        templates.putIfAbsent(
                line, new Template(parts.toArray(new String[0]), Hashes.of(line), ids, offsets, lastOffset));
    }

    private static int offset(String text) {
        String fault = "'" + text + "' is not an offset from -" + REACH + " to " + REACH;
        try {
            int offset = Integer.parseInt(text);
            if (offset < -REACH || offset > REACH) {
                throw new IllegalArgumentException(fault);
            }
            return offset;
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(fault, e);
        }
    }

    private int attribute(String name) {
        for (int id = 0; id < attributes.size(); id++) {
            if (attributes.get(id).name().equals(name)) {
                return id;
            }
        }
        Attribute attribute = Attribute.parse(name);
        if (attribute == null) {
            throw new IllegalArgumentException("unknown attribute '" + name + "'; there are " + Attribute.NAMES);
        }
        attributes.add(attribute);
        return attributes.size() - 1;
    }

    /** Tells whether any template reads the lexicon that training was given. */
    public boolean readLexicon() {
        boolean reads = false;
        for (Attribute attribute : attributes) {
            reads |= attribute.readsListedWord() || attribute.readsListedSpans();
        }
        return reads;
    }

    /** Returns the number of templates in each group that reads one word. */
    public int[] wordGroupSizes() {
        return Arrays.stream(ofWord).mapToInt(group -> group.length).toArray();
    }

    /** Returns the templates in a form that parses to the same again. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(templates.keySet());
        for (FeatureFunction function : functions) {
            lines.add("@" + function.name());
        }
        return lines;
    }
}
