package org.hmmtagger.neural.internal.train;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.neural.internal.words.Lexicon;

/** A SHA-256 digest of all that decides a run's result, which the number of threads does not. */
final class Fingerprint {
    private Fingerprint() {}

    static byte[] of(List<Sentence> corpus, Lexicon lexicon, Options options, Training training) {
        MessageDigest digest = sha256();
        ModelOutput run = new ModelOutput();
        run.writeString(options + " " + training.seed() + " " + corpus.size());
        lexicon.writeTo(run);
        digest.update(run.toByteArray());
        for (List<Sentence> sentences : List.of(corpus, training.dev())) {
            for (Sentence sentence : sentences) {
                ModelOutput out = new ModelOutput();
                out.writeStrings(sentence.words());
                out.writeStrings(sentence.tags());
                digest.update(out.toByteArray());
            }
        }
        return digest.digest();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
