package org.hmmtagger.benchmarks;

/** The least that a Java program can do, as the yardstick of start-up time. */
public final class Hello {
    private Hello() {}

    public static void main(String[] args) {
        System.out.println("Hello");
    }
}
