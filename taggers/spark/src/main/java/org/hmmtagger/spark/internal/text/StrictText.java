package org.hmmtagger.spark.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.hmmtagger.core.BadInputException;

/** Decodes the bytes of a Spark string, which Spark never checks and would otherwise garble. */
public final class StrictText {
    private StrictText() {}

    public static String decode(byte[] bytes, Charset encoding) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            return encoding.newDecoder().decode(in).toString();
        } catch (CharacterCodingException e) {
            throw new BadInputException("the text is not valid " + encoding + " at byte " + (in.position() + 1), e);
        }
    }
}
