package org.hmmtagger.neural.internal.network;

/** The negative log probability of the right tags. Each thread has its own. */
public interface Loss {
    /** Returns the loss that suits a network. */
    static Loss of(Network network) {
        return network.hasCrf() ? new CrfLoss(network) : new SoftmaxLoss();
    }

    /** Returns a scored sentence's loss, and sets its tokens' derivatives by their scores. */
    double compute(Batch batch, int sentence, int[] gold);

    /** Takes note of a change in the weights. */
    default void refresh() {}

    /** Moves another thread's gradient of the loss's own weights into this one. */
    default void absorb(Loss other) {}

    /** Moves the gradient of the loss's own weights into the network. */
    default void flushGradient() {}
}
