package org.hmmtagger.documents.internal.markup;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.hmmtagger.core.Document;
import org.hmmtagger.core.Passage;
import org.hmmtagger.io.DocumentFormat;
import org.jspecify.annotations.Nullable;

/** Draws the prose from Markdown, a block at a time. Embedded HTML is read as a page is. */
final class MarkdownDocument implements Document {
    /** The whole tree is held, which takes far more room than the text. */
    private static final int LONGEST_SOURCE = 4_000_000;

    /** How many nodes are searched for an end tag. */
    private static final int LONGEST_ELEMENT = 200;

    private static final Pattern FRONT_MATTER = Pattern.compile(
            "(?s)(---|\\+\\+\\+)[ \\t]*\\R(?:#[^\\r\\n]*+\\R){0,20}+[\\w\"-]+ ?[:=].{0,20000}?\\R(\\1|\\.\\.\\.)[ \\t]*(?:\\R|\\z)");

    /** The box of a task, and the label of one of GitHub's alerts. */
    private static final Pattern MARK = Pattern.compile("\\[[ xX]] |\\[![A-Z]+]");

    private static final Pattern ANCHOR = Pattern.compile("\\{ ?#[^{}]*+}$");
    private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z0-9]+)");
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.create(), StrikethroughExtension.create(), FootnotesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(Prose.DEEPEST_NESTING + 10)
            .maxInlineNesting(Prose.DEEPEST_NESTING + 10)
            .build();

    private final Prose prose;
    private final int origin;
    private @Nullable Node block;

    /** The inline HTML element, such as a script, whose end is awaited. */
    private @Nullable String leftOut;

    private MarkdownDocument(String source, String name) {
        prose = new Prose(source, name);
        Matcher frontMatter = FRONT_MATTER.matcher(source);
        origin = frontMatter.lookingAt() ? frontMatter.end() : 0;
        limitPieces(source);
        try {
            block = PARSER.parse(source.substring(origin)).getFirstChild();
        } catch (StackOverflowError nested) {
            throw prose.tooDeep(0);
        }
    }

    private void limitPieces(String source) {
        int pieces = 0;
        for (int at = 0; at < source.length(); at++) {
            char c = source.charAt(at);
            boolean isMark = "\n*_~`[<>|&\\".indexOf(c) >= 0
                    || (c == '\r' && !source.startsWith("\n", at + 1))
                    || ((c == '-' || c == '+') && source.startsWith(" ", at + 1));
            if (isMark && ++pieces > Prose.MOST_PIECES) {
                throw prose.tooManyPieces(at, "lines and marks");
            }
        }
    }

    static Document of(DocumentFormat.Input input) throws IOException {
        return new MarkdownDocument(input.text(LONGEST_SOURCE), input.name());
    }

    @Override
    public @Nullable Passage next() {
        Passage passage = prose.poll();
        while (passage == null && block != null) {
            read(block, 1);
            block = block.getNext();
            passage = prose.poll();
        }
        return passage;
    }

    private void read(Node node, int depth) {
        if (depth > Prose.DEEPEST_NESTING) {
            throw prose.tooDeep(start(node));
        } else if (node instanceof Text text) {
            Matcher mark = MARK.matcher(text.getLiteral());
            int skipped = node.getPrevious() == null && node.getParent() instanceof Paragraph && mark.lookingAt()
                    ? mark.end()
                    : 0;
            String shown = text.getLiteral().substring(skipped);
            boolean endsHeading = node.getNext() == null && node.getParent() instanceof Heading;
            add(endsHeading ? ANCHOR.matcher(shown).replaceFirst("") : shown, node, skipped);
        } else if (node instanceof Code code) {
            add(code.getLiteral(), node, 0);
        } else if (node instanceof SoftLineBreak) {
            prose.wrap();
        } else if (node instanceof HardLineBreak) {
            prose.endLine();
        } else if (node instanceof HtmlInline html) {
            readTag(html);
        } else if (node instanceof HtmlBlock) {
            readHtml(node);
        } else if (node instanceof Image || isFormula(node)) {
            prose.space();
        } else {
            for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                read(child, depth + 1);
            }
            if (node instanceof Block || node instanceof TableCell) {
                prose.endPassage();
                leftOut = null;
            }
        }
    }

    private void add(String text, Node node, int skipped) {
        if (leftOut == null) {
            prose.add(text, Math.min(start(node) + skipped, end(node)), end(node));
        }
    }

    private boolean isFormula(Node node) {
        if (!(node instanceof Paragraph) || !prose.source.startsWith("$$", start(node))) {
            return false;
        }
        String text = prose.source.substring(start(node), end(node)).strip();
        return text.indexOf("$$", 2) == text.length() - 2;
    }

    private void readTag(HtmlInline node) {
        String html = node.getLiteral();
        Matcher tag = TAG.matcher(html);
        String name = tag.lookingAt() ? tag.group(2).toLowerCase(Locale.ROOT) : "";
        if (name.equals("br")) {
            prose.endLine();
        } else if (name.equals("img")) {
            prose.space();
        } else if (name.equals(leftOut) && !tag.group(1).isEmpty()) {
            leftOut = null;
        } else if (leftOut == null
                && HtmlDocument.isLeftOut(name)
                && tag.group(1).isEmpty()
                && !html.endsWith("/>")
                && isClosed(node, name)) {
            leftOut = name;
        }
    }

    /** Prose may speak of a tag without escaping it, and what follows is then prose too. */
    private static boolean isClosed(HtmlInline start, String name) {
        Node next = start.getNext();
        for (int i = 0; next != null && i < LONGEST_ELEMENT; i++, next = next.getNext()) {
            Matcher tag = TAG.matcher(next instanceof HtmlInline html ? html.getLiteral() : "");
            if (tag.lookingAt() && tag.group(2).equalsIgnoreCase(name)) {
                return !tag.group(1).isEmpty();
            }
        }
        return next != null;
    }

    private void readHtml(Node node) {
        HtmlDocument html = new HtmlDocument(prose, start(node), end(node));
        boolean more = true;
        while (more) {
            more = html.advance();
        }
    }

    /** A node that the parser made up lies where its parent does. */
    private static List<SourceSpan> spans(Node node) {
        Node placed = node;
        while (placed.getSourceSpans().isEmpty() && placed.getParent() != null) {
            placed = placed.getParent();
        }
        return placed.getSourceSpans();
    }

    private int start(Node node) {
        return Math.min(prose.source.length(), origin + spans(node).get(0).getInputIndex());
    }

    private int end(Node node) {
        List<SourceSpan> spans = spans(node);
        SourceSpan last = spans.get(spans.size() - 1);
        return Math.min(prose.source.length(), origin + last.getInputIndex() + last.getLength());
    }
}
