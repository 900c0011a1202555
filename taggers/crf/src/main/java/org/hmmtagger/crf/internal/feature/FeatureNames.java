package org.hmmtagger.crf.internal.feature;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.StringJoiner;
import java.util.function.LongPredicate;
import org.hmmtagger.crf.FeatureFunction;

/** Spells features out for people. Models hold only keys, so a name is found from a sentence that has the feature. */
public final class FeatureNames {
    private FeatureNames() {}

    /** Adds the names of the wanted features at a position of the sentence that the extractor has loaded. */
    public static void collect(Extractor extractor, int position, LongPredicate wanted, Long2ObjectMap<String> names) {
        Templates templates = extractor.features.templates();
        for (Template[] group : templates.ofWord) {
            collect(extractor, group, position, wanted, names);
        }
        collect(extractor, templates.ofContext, position, wanted, names);
        for (FeatureFunction function : templates.functions) {
            function.addFeatures(extractor.sentence, position, new FeatureFunction.Sink() {
                @Override
                public void add(String name) {
                    offer(name, Hashes.of(""), "");
                }

                @Override
                public void add(String name, CharSequence value) {
                    offer(name, Hashes.of(value), "=" + value);
                }

                @Override
                public void add(String name, long value) {
                    offer(name, value, "=" + value);
                }

                private void offer(String name, long value, String shown) {
                    long key = Extractor.functionKey(Hashes.of(function.name()), name, value);
                    if (wanted.test(key)) {
                        names.put(key, "@" + function.name() + ":" + name + shown);
                    }
                }
            });
        }
    }

    private static void collect(
            Extractor extractor,
            Template[] templates,
            int position,
            LongPredicate wanted,
            Long2ObjectMap<String> names) {
        for (Template template : templates) {
            for (int offset = extractor.first(template, position);
                    offset <= extractor.last(template, position);
                    offset++) {
                long key = extractor.key(template, position, offset);
                if (wanted.test(key)) {
                    StringJoiner name = new StringJoiner(" ").setEmptyValue("bias");
                    for (int part = 0; part < template.parts().length; part++) {
                        int at = position + (part == 0 ? offset : template.offsets()[part]);
                        String value = value(extractor, template.attributes()[part], at);
                        name.add(template.parts()[part] + "=" + (value.isEmpty() ? "<none>" : value));
                    }
                    names.put(key, name.toString());
                }
            }
        }
    }

    private static String value(Extractor extractor, int id, int position) {
        if (position < 0 || position >= extractor.sentence.size()) {
            return position < 0 ? "<start>" : "<end>";
        }
        Attribute attribute = extractor.features.templates().attributes.get(id);
        CorpusLexicon lexicon = extractor.features.lexicon();
        if (attribute.isOfWord()) {
            extractor.reader.load(extractor.sentence.word(position));
            return extractor
                    .reader
                    .value(attribute, extractor.features)
                    .toString()
                    .replace('\n', '|');
        }
        if (attribute.readsListedSpans()) {
            return extractor.listedSpans().name(attribute.source(), position);
        }
        if (attribute.readsSpans()) {
            long match = extractor.values[id][position + 1];
            return match == 0 ? "" : (match >>> Integer.SIZE) + lexicon.spanTypes.get((int) match - 1);
        }
        return attribute.source() == Attribute.Source.CASING
                ? extractor.casing()
                : extractor.column(attribute).get(position);
    }
}
