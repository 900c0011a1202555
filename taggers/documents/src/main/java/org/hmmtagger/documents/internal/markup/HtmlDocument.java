package org.hmmtagger.documents.internal.markup;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Document;
import org.hmmtagger.core.Passage;
import org.hmmtagger.io.DocumentFormat;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.parser.Tag;
import org.jspecify.annotations.Nullable;

/** Draws the prose from a page while jsoup builds it. What has been read is taken out of the tree, which so stays small. */
final class HtmlDocument implements Document {
    private static final int ELEMENTS_HELD = 256;
    private static final Set<String> LEFT_OUT = Set.of(
            "script",
            "style",
            "pre",
            "xmp",
            "listing",
            "template",
            "noscript",
            "noframes",
            "noembed",
            "iframe",
            "svg",
            "math",
            "textarea",
            "datalist",
            "rt",
            "rp",
            "audio",
            "video",
            "canvas",
            "object");
    private static final Set<String> BLOCKS = Set.of(
            "address",
            "article",
            "aside",
            "blockquote",
            "body",
            "button",
            "caption",
            "center",
            "dd",
            "details",
            "dialog",
            "dir",
            "div",
            "dl",
            "dt",
            "fieldset",
            "figcaption",
            "figure",
            "footer",
            "form",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "header",
            "hgroup",
            "hr",
            "legend",
            "li",
            "main",
            "menu",
            "nav",
            "ol",
            "optgroup",
            "option",
            "p",
            "pre",
            "section",
            "select",
            "summary",
            "table",
            "td",
            "th",
            "title",
            "tr",
            "ul");
    private static final Set<String> SPACED =
            Set.of("img", "input", "svg", "math", "iframe", "textarea", "label", "video", "audio");
    private static final Set<String> BOXES = Set.of("a", "span", "time", "cite");
    private static final Pattern NOT_DISPLAYED = Pattern.compile("(?i)display\\s*:\\s*none");

    private final Prose prose;
    private final int origin;
    private final StreamParser parser;
    private final Iterator<Element> closed;

    /** The elements whose start has been read, but not their end. */
    private final Set<Element> entered = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The element that ended last, if no text has come since. */
    private @Nullable Element justEnded;

    private boolean ended;

    /** Prepares to read a part of the source. */
    HtmlDocument(Prose prose, int start, int end) {
        this.prose = prose;
        origin = start;
        limitLoosePieces(start, end);
        Parser html = Parser.htmlParser().setTrackPosition(true).setMaxDepth(Prose.DEEPEST_NESTING + 10);
        // XHTML writes <title/> and <script/>, which in HTML would take in the rest of the page.
        html.tagSet().onNewTag(tag -> {
            if (isLeftOut(tag.normalName()) || tag.normalName().equals("title")) {
                tag.set(Tag.SelfClose);
            }
        });
        parser = new StreamParser(html);
        closed = parser.parse(prose.source.substring(start, end), "").iterator();
    }

    static Document of(DocumentFormat.Input input) throws IOException {
        String source = input.text(Prose.LONGEST_SOURCE);
        return new HtmlDocument(new Prose(source, input.name()), 0, source.length());
    }

    /** The tree is pruned only when an element closes, so comments and stray end tags pile up in it. */
    private void limitLoosePieces(int start, int end) {
        int loose = 0;
        for (int at = start; at < end - 1; at++) {
            if (prose.source.charAt(at) == '<') {
                char next = prose.source.charAt(at + 1);
                loose += Character.isLetter(next) ? -2 : "!?/".indexOf(next) >= 0 ? 1 : 0;
                loose = Math.max(0, loose);
                if (loose > Prose.MOST_PIECES) {
                    throw prose.tooManyPieces(at, "comments and stray end tags");
                }
            }
        }
    }

    static boolean isLeftOut(String tagName) {
        return LEFT_OUT.contains(tagName);
    }

    @Override
    public @Nullable Passage next() {
        Passage passage = prose.poll();
        while (passage == null && advance()) {
            passage = prose.poll();
        }
        return passage;
    }

    /** Reads some more, or returns false if there was no more. */
    boolean advance() {
        if (ended) {
            return false;
        }
        Element last = null;
        for (int i = 0; i < ELEMENTS_HELD && closed.hasNext(); i++) {
            last = closed.next();
        }
        if (last != null && closed.hasNext()) {
            readUpTo(last);
        } else {
            ended = true;
            read(parser.document(), 0);
            prose.endPassage();
            parser.close();
        }
        return true;
    }

    /** Everything before a closed element is complete, except its ancestors. */
    private void readUpTo(Element element) {
        Deque<Element> path = new ArrayDeque<>();
        for (Element step = element; step != null; step = step.parent()) {
            path.push(step);
        }
        if (path.size() > Prose.DEEPEST_NESTING) {
            throw tooDeep(element);
        }
        boolean shown = true;
        for (Element parent = path.pop(); !path.isEmpty(); parent = path.pop()) {
            if (entered.add(parent) && shown) {
                atStart(parent);
            }
            shown &= isShown(parent);
            int before = path.element().siblingIndex();
            for (int i = 0; shown && i < before; i++) {
                read(parent.childNode(i), 0);
            }
            List<Node> rest = new ArrayList<>(parent.childNodes().subList(before, parent.childNodeSize()));
            if (before > 0) {
                parent.empty().appendChildren(rest);
            }
        }
    }

    private void read(Node node, int depth) {
        if (node instanceof TextNode text) {
            addText(text);
        } else if (node instanceof Element element) {
            if (depth > Prose.DEEPEST_NESTING) {
                throw tooDeep(element);
            } else if (element.nameIs("br")) {
                prose.endLine();
                return;
            } else if (!entered.remove(element)) {
                atStart(element);
            }
            if (isShown(element)) {
                for (int i = 0; i < element.childNodeSize(); i++) {
                    read(element.childNode(i), depth + 1);
                }
            }
            atEdge(element);
            justEnded = element;
        }
    }

    private void addText(TextNode text) {
        Range range = text.sourceRange();
        int start = origin + Math.max(0, range.startPos());
        prose.add(
                text.getWholeText(), start, Math.min(prose.source.length(), Math.max(start, origin + range.endPos())));
        justEnded = null;
    }

    /** Style sheets set apart the links of a menu, the parts of a byline and footnotes, so the source needs no blank there. */
    private void atStart(Element element) {
        atEdge(element);
        Element before = justEnded;
        boolean isNote = element.nameIs("a")
                && element.parent() != null
                && element.parent().nameIs("sup");
        if (isNote || (before != null && areOtherLinks(before, element))) {
            prose.space();
        } else if (before != null && isBox(before) && isBox(element)) {
            prose.seam();
        }
    }

    private static boolean areOtherLinks(Element one, Element other) {
        return one.hasAttr("href") && other.hasAttr("href") && !one.attr("href").equals(other.attr("href"));
    }

    private static boolean isBox(Element element) {
        return BOXES.contains(element.normalName()) || element.normalName().contains("-");
    }

    /** A page may hide its whole body until a script has run. What is hidden until found is only folded up. */
    private static boolean isShown(Element element) {
        if (isLeftOut(element.normalName())) {
            return false;
        }
        boolean hidden = (element.hasAttr("hidden") && !element.attr("hidden").equals("until-found"))
                || (element.hasAttr("style")
                        && NOT_DISPLAYED.matcher(element.attr("style")).find());
        return !hidden || element.nameIs("body") || element.nameIs("html");
    }

    private void atEdge(Element element) {
        if (BLOCKS.contains(element.normalName())) {
            prose.endPassage();
        } else if (SPACED.contains(element.normalName())) {
            prose.space();
        }
    }

    private BadInputException tooDeep(Element element) {
        return prose.tooDeep(origin + element.sourceRange().startPos());
    }
}
