package org.hmmtagger.app.server;

import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.decode.Decoder;

/** A tagger with its tokenizer, the meanings of its tags, and workspaces that requests borrow. */
record ServedModel(
        String name,
        Tagger tagger,
        Tokenizer tokenizer,
        String tagColumn,
        Map<String, String> meanings,
        Queue<Workspace> idle) {

    record Workspace(Tagger.Session session, Decoder decoder) {}

    ServedModel(String name, Tagger tagger, Tokenizer tokenizer, String tagColumn, Map<String, String> meanings) {
        this(name, tagger, tokenizer, tagColumn, meanings, new ConcurrentLinkedQueue<>());
    }

    /** There are never more workspaces than requests that compute at once. One that has thrown is dropped. */
    <T> T withWorkspace(Function<Workspace, T> work) {
        Workspace workspace = idle.poll();
        if (workspace == null) {
            workspace = new Workspace(tagger.newSession(), new Decoder());
        }
        T result = work.apply(workspace);
        idle.add(workspace);
        return result;
    }
}
