package org.hmmtagger.app.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reads the body of a request, also a chunked one with a trailer, on which the JDK's server fails. */
final class RequestBody {
    private final InputStream in;
    private boolean lostItsPlace;

    RequestBody(InputStream in) {
        this.in = in;
    }

    /** Returns the body, or the first bytes of a longer one. */
    byte[] read(int most) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] buffer = new byte[Math.min(most, 8192)];
        try {
            while (body.size() < most) {
                int count = in.read(buffer, 0, Math.min(buffer.length, most - body.size()));
                if (count < 0) {
                    break;
                }
                body.write(buffer, 0, count);
            }
        } catch (IOException | NumberFormatException e) {
            lostItsPlace = true;
            if (!hasEnded()) {
                throw new Refusal(400, "the body is cut short, or its chunks are malformed");
            }
        }
        return body.toByteArray();
    }

    /** Tells whether reading failed, so that no one can say where the next request on the connection starts. */
    boolean lostItsPlace() {
        return lostItsPlace;
    }

    /** The JDK notes the last chunk before it fails on a trailer, so the stream has then ended. */
    private boolean hasEnded() {
        try {
            return in.read() < 0;
        } catch (IOException | NumberFormatException e) {
            return false;
        }
    }
}
