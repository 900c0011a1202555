package org.hmmtagger.io.internal.hmm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.series.EmissionTables;

/** Parses the JSON form of an HMM. */
public final class JsonTables {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .build();

    private final JsonParser json;
    private final String source;

    private JsonTables(JsonParser json, String source) {
        this.json = json;
        this.source = source;
    }

    public static Tables read(Reader in, String source) throws IOException {
        try (JsonParser json = FACTORY.createParser(in)) {
            JsonTables parser = new JsonTables(json, source);
            try {
                return parser.object();
            } catch (JsonProcessingException e) {
                String cause = e.getOriginalMessage()
                        .replaceAll("(?s)(: enable `| \\(not recognized as one| \\(for \\w+ start| \\(start m).*", "");
                throw new BadInputException(
                        source + ":" + json.currentLocation().getLineNr() + ": not valid JSON: " + cause, e);
            }
        }
    }

    private Tables object() throws IOException {
        expect(json.nextToken() == JsonToken.START_OBJECT, "an HMM is a JSON object, which starts with {");
        List<String> states = List.of();
        List<String> symbols = List.of();
        Map<String, double[][]> tables = new HashMap<>();
        boolean normalized = true;
        List<String> columns = List.of();
        Tables.Emitted emitted = null;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            if (json.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            switch (key) {
                case "states" -> states = names(key);
                case "symbols" -> symbols = names(key);
                case "start", "startCounts", "end", "endCounts" -> tables.put(key, new double[][] {row(key)});
                case "columns" -> columns = names(key);
                case "transition", "transitionCounts", "emissionCounts" -> tables.put(key, rows(key));
                case "emission" -> {
                    if (json.isExpectedStartObjectToken()) {
                        emitted = emission();
                    } else {
                        tables.put(key, rows(key));
                    }
                }
                case "normalized" -> {
                    expect(json.currentToken().isBoolean(), "normalized must be true or false");
                    normalized = json.getBooleanValue();
                }
                case "name", "description", "comment" -> json.skipChildren();
                default ->
                    throw fault("unknown key '" + key + "'; the keys are states, symbols or columns, normalized,"
                            + " description, and start, transition, emission and end, each with or without Counts");
            }
        }
        expect(json.nextToken() == null, "there is more text after the model");
        if (emitted == null) {
            expect(
                    columns.isEmpty() || !tables.containsKey("emission"),
                    "with columns, emission is an object that names its family");
            return new Tables(source, states, symbols, tables, normalized);
        }
        expect(
                symbols.isEmpty() && !tables.containsKey("emissionCounts"),
                "an emission with a family takes columns, and no symbols or emissionCounts");
        return new Tables(source, states, columns, tables, normalized).with(emitted);
    }

    private Tables.Emitted emission() throws IOException {
        String family = null;
        EmissionTables tables = EmissionTables.none();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            boolean word = json.nextToken() == JsonToken.VALUE_STRING;
            if (key.equals("family")) {
                expect(word, "family must be a name");
                family = json.getText();
            } else if (word) {
                tables = tables.with(key, json.getText());
            } else {
                DoubleStream.Builder cells = DoubleStream.builder();
                int[] shape = cells(key, cells);
                tables = tables.with(key, cells.build().toArray(), shape);
            }
        }
        if (family == null) {
            throw fault("emission needs a family, such as gaussian");
        }
        return new Tables.Emitted(family, tables);
    }

    /** Adds the numbers of nested lists, and returns their shape. */
    private int[] cells(String key, DoubleStream.Builder cells) throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            if (!json.currentToken().isNumeric() || !Double.isFinite(json.getDoubleValue())) {
                throw fault(key + " holds '" + json.getText() + "', which is not a finite number");
            }
            cells.add(json.getDoubleValue());
            return new int[0];
        }
        int[] inner = {};
        int count = 0;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            int[] shape = cells(key, cells);
            expect(count++ == 0 || Arrays.equals(shape, inner), "the rows of " + key + " differ in length");
            inner = shape;
        }
        return IntStream.concat(IntStream.of(count), Arrays.stream(inner)).toArray();
    }

    private List<String> names(String key) throws IOException {
        String rule = key + " must be a list of names";
        expect(json.isExpectedStartArrayToken(), rule);
        List<String> names = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            expect(json.hasToken(JsonToken.VALUE_STRING) || json.hasToken(JsonToken.VALUE_NUMBER_INT), rule);
            names.add(json.getText());
        }
        return names;
    }

    private double[][] rows(String key) throws IOException {
        expect(json.isExpectedStartArrayToken(), key + " must be a list of rows");
        List<double[]> rows = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            rows.add(row(key + " row " + (rows.size() + 1)));
        }
        return rows.toArray(new double[0][]);
    }

    private double[] row(String name) throws IOException {
        expect(json.isExpectedStartArrayToken(), name + " must be a list of numbers");
        DoubleStream.Builder row = DoubleStream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (!json.currentToken().isNumeric()) {
                throw fault(name + " holds '" + json.getText() + "', which is not a number");
            }
            row.add(json.getDoubleValue());
        }
        return row.build().toArray();
    }

    private void expect(boolean holds, String rule) {
        if (!holds) {
            throw fault(rule);
        }
    }

    private BadInputException fault(String cause) {
        return BadInputException.at(source, Math.max(1, json.currentLocation().getLineNr()), cause);
    }
}
