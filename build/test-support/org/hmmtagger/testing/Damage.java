package org.hmmtagger.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Random;

/** Damages a file: drops, doubles or changes some bytes, or cuts it short. */
public final class Damage {
    private static final byte[] MARKUP = "\t\n\r /_\\|[](){}<>\"',;:#%&=-.019".getBytes(UTF_8);

    private Damage() {}

    public static byte[] mutate(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        int run = 1 + random.nextInt(Math.min(12, bytes.length - at));
        int resume = at + 1;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        switch (random.nextInt(7)) {
            case 0 -> out.write(random.nextInt(256));
            case 1 -> resume = at + run;
            case 2 -> resume = bytes.length;
            case 3 -> {
                out.write(bytes, at, run);
                resume = at;
            }
            default -> {
                out.write(MARKUP[random.nextInt(MARKUP.length)]);
                resume -= random.nextInt(2);
            }
        }
        out.write(bytes, resume, bytes.length - resume);
        return out.toByteArray();
    }
}
