package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Reads the British National Corpus. Its SGML edition leaves out end tags and quotes, which no XML parser accepts, so
 * one scanner reads both editions. Declarations are skipped, and so no entity is ever loaded.
 */
final class BncParser extends Parser {
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder markup = new StringBuilder();
    private final Pattern attribute;
    private int position = 1;
    private int limit;
    private boolean inSentence;
    private boolean inWord;
    private boolean endTagsExpected;
    private boolean declaresEntities;
    private boolean warnedOfEntity;
    private @Nullable String tag;

    private BncParser(Lines lines, Settings settings) {
        super(Format.BNC, lines, settings);
        String name = settings.tagColumn().name().equals("pos") ? "pos" : "(?:c5|type)";
        attribute = Pattern.compile("\\s" + name + "\\s*+=\\s*+[\"']?([^\\s\"']++)");
    }

    static Parser of(Lines lines, Settings settings) {
        return new BncParser(lines, settings);
    }

    @Override
    public boolean ready() throws IOException {
        if (position < limit) {
            return true;
        }
        return super.ready();
    }

    /** Returns the next character, with a line feed after each line, or -1. */
    private int read() throws IOException {
        if (position > limit) {
            if (!lines.next()) {
                return -1;
            }
            position = lines.start();
            limit = lines.end();
        }
        return position++ == limit ? '\n' : lines.chars()[position - 1];
    }

    @Override
    public @Nullable Parsed next() throws IOException {
        for (int c = read(); c >= 0; c = read()) {
            if (c == '<') {
                readMarkup();
                if (handleMarkup() && size() > 0) {
                    return finish();
                }
            } else if (inWord) {
                charge(1);
                text.append(c == '\n' ? ' ' : (char) c);
            } else if (inSentence && !Blanks.is((char) c)) {
                String rest = new String(lines.chars(), position - 1, limit - position + 1);
                throw lines.error("the text " + Strings.quote(rest) + " is in no <w> or <c> element, so it has no tag");
            }
        }
        if (inSentence && endTagsExpected) {
            throw lines.error("the file ends inside a sentence");
        }
        endWord();
        return finish();
    }

    private void readMarkup() throws IOException {
        markup.setLength(0);
        long line = lines.number();
        int quote = 0;
        for (int c = read(); c >= 0 && markup.length() <= Limits.CHARS; c = read()) {
            if (c == '>' && quote == 0 && !isInsideSection("!--", "--") && !isInsideSection("![CDATA[", "]]")) {
                return;
            }
            if (c == quote) {
                quote = 0;
            } else if (quote == 0 && (c == '"' || c == '\'') && endsWith("=") && markup.charAt(0) != '!') {
                quote = c;
            }
            markup.append(Blanks.is((char) c) ? ' ' : (char) c);
        }
        throw BadInputException.at(lines.name(), line, "a < is never closed");
    }

    private boolean isInsideSection(String opening, String closing) {
        return markup.length() >= opening.length()
                && markup.charAt(0) == '!'
                && markup.substring(0, opening.length()).equals(opening)
                && !endsWith(closing);
    }

    private boolean endsWith(String suffix) {
        return markup.length() >= suffix.length() && markup.indexOf(suffix, markup.length() - suffix.length()) >= 0;
    }

    /** Acts on the markup just read, and tells whether it ends a sentence. */
    private boolean handleMarkup() {
        String element = markup.toString();
        int space = element.indexOf(' ');
        switch (space < 0 ? element : element.substring(0, space)) {
            case "w", "c" -> {
                endWord();
                inWord = !element.endsWith("/");
                tag = tagOf(element, space);
            }
            case "/w", "/c" -> {
                endTagsExpected = true;
                endWord();
            }
            case "s", "/s", "/p", "/u", "/head", "/text", "/bncDoc" -> {
                endWord();
                inSentence = element.charAt(0) == 's' && !element.endsWith("/");
                return true;
            }
            default -> {
                declaresEntities |= element.startsWith("!") && element.contains("!ENTITY");
                if (inWord && element.startsWith("![CDATA[")) {
                    charge(element.length());
                    text.append(element.substring(8, element.length() - 2).replace("&", "&amp;"));
                }
            }
        }
        return false;
    }

    private @Nullable String tagOf(String element, int space) {
        if (element.indexOf('=') < 0) {
            String bare = space < 0 ? "" : element.substring(space).strip();
            return bare.isEmpty() ? null : bare;
        }
        Matcher value = attribute.matcher(element);
        if (value.find()) {
            return Entities.decode(value.group(1), this::unknownEntity);
        }
        // Punctuation has no word class of the coarser kind.
        return element.startsWith("c ") && settings.tagColumn().name().equals("pos") ? "PUN" : null;
    }

    /** One that the file declares may stand for any text, or for another file. */
    private String unknownEntity(String reference) {
        if (declaresEntities || reference.startsWith("&#")) {
            throw lines.error("unknown entity " + reference + " (declared entities are never loaded)");
        } else if (!warnedOfEntity) {
            warnedOfEntity = true;
            warn(lines.number(), "unknown entities, such as " + reference + ", are kept as they are written");
        }
        return reference;
    }

    private void endWord() {
        String word = Blanks.trim(Entities.decode(text.toString(), this::unknownEntity));
        if (inWord && !word.isEmpty()) {
            charge(tag == null ? 0 : tag.length());
            add(word, tag);
        }
        text.setLength(0);
        inWord = false;
    }
}
