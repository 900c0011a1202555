package org.hmmtagger.neural.internal.network;

/** The three neural methods. */
public enum Architecture {
    RNN("rnn"),
    BILSTM("bilstm"),
    BILSTM_CRF("bilstm-crf");

    private final String method;

    Architecture(String method) {
        this.method = method;
    }

    public String method() {
        return method;
    }
}
