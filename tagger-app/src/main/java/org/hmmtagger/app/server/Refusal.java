package org.hmmtagger.app.server;

/** A request that is not served, with its HTTP status and a message for the caller. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    Reply reply() {
        return Reply.error(status, getMessage());
    }
}
