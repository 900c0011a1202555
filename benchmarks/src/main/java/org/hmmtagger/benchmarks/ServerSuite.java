package org.hmmtagger.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Starts the image's server on loopback and keeps it busy with keep-alive clients. It fails if a request fails
 * or gets another answer, if memory grows, or if small replies wait for delayed ACKs.
 */
final class ServerSuite {
    private static final int CLIENTS = 32;
    private static final int MEMORY_SAMPLES = 6;
    private static final double MOST_GROWTH = 1.1;
    /** Linux delays an ACK by at least 40 ms. */
    private static final double DELAYED_ACK_MILLIS = 20;

    private static final String BODY =
            "{\"text\": \"The committee didn't approve the new budget until late on Friday, when most members had left.\"}";
    private static final byte[] REQUEST = ("POST /api/tag HTTP/1.1\r\nHost: localhost\r\nContent-Length: "
                    + BODY.length() + "\r\n\r\n" + BODY)
            .getBytes(UTF_8);

    private ServerSuite() {}

    /** The argument, if any, is the number of seconds. */
    static void run(List<String> arguments) throws IOException, InterruptedException, ExecutionException {
        Process server = Processes.tagger("serve", "--port", 0)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            int port = Integer.parseInt(server.inputReader(UTF_8).readLine().replaceAll(".*:|/$", ""));
            measure(server, port, arguments.isEmpty() ? 60 : Integer.parseInt(arguments.get(0)));
        } finally {
            server.destroy();
        }
    }

    private static void measure(Process server, int port, int seconds)
            throws IOException, InterruptedException, ExecutionException {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        LongArrayList latencies = new LongArrayList();
        long[] megabytes = new long[MEMORY_SAMPLES];
        try {
            List<Future<long[]>> clients = new ArrayList<>();
            for (int i = 0; i < CLIENTS; i++) {
                clients.add(threads.submit(() -> requestUntil(port, end)));
            }
            for (int i = 0; i < MEMORY_SAMPLES; i++) {
                Thread.sleep(1000L * seconds / MEMORY_SAMPLES);
                megabytes[i] = residentMegabytes(server);
            }
            for (Future<long[]> client : clients) {
                latencies.addElements(latencies.size(), client.get());
            }
        } finally {
            threads.shutdownNow();
        }
        long[] loaded = latencies.toLongArray();
        double alone = millis(requestUntil(port, System.nanoTime() + TimeUnit.SECONDS.toNanos(2)), 0.5);
        Table.header("clients", "seconds", "requests a second", "median ms", "p99 ms", "resident MB over time");
        Table.row(
                "%d | %d | %d | %.2f | %.2f | %s",
                CLIENTS,
                seconds,
                loaded.length / seconds,
                millis(loaded, 0.5),
                millis(loaded, 0.99),
                Arrays.toString(megabytes));
        System.out.printf(Locale.ROOT, "%nNo request failed. One client alone waits a median of %.3f ms.%n", alone);
        if (megabytes[MEMORY_SAMPLES - 1] > MOST_GROWTH * megabytes[1]) {
            throw new IllegalStateException("the server's memory grew");
        }
        if (alone >= DELAYED_ACK_MILLIS) {
            throw new IllegalStateException("small replies wait for delayed ACKs");
        }
    }

    /** Returns the nanoseconds that each request took. */
    private static long[] requestUntil(int port, long end) throws IOException {
        LongArrayList latencies = new LongArrayList();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(30_000);
            InputStream in = new BufferedInputStream(socket.getInputStream());
            byte[] first = null;
            for (long start = System.nanoTime(); start - end < 0; start = System.nanoTime()) {
                socket.getOutputStream().write(REQUEST);
                byte[] reply = readReply(in);
                latencies.add(System.nanoTime() - start);
                if (first == null) {
                    first = reply;
                } else if (!Arrays.equals(first, reply)) {
                    throw new IOException("the answer changed to " + new String(reply, UTF_8));
                }
            }
        }
        return latencies.toLongArray();
    }

    private static byte[] readReply(InputStream in) throws IOException {
        String status = readLine(in);
        if (!status.startsWith("HTTP/1.1 200")) {
            throw new IOException("the server answered " + status);
        }
        int length = 0;
        for (String header = readLine(in); !header.isEmpty(); header = readLine(in)) {
            if (header.toLowerCase(Locale.ROOT).startsWith("content-length:")) {
                length = Integer.parseInt(
                        header.substring(header.indexOf(':') + 1).strip());
            }
        }
        return in.readNBytes(length);
    }

    private static String readLine(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new EOFException("the server closed the connection");
            }
            line.append((char) c);
        }
        return line.toString().strip();
    }

    private static long residentMegabytes(Process process) throws IOException {
        String status = Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"));
        return Long.parseLong(status.replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1")) * 1024 / 1_000_000;
    }

    private static double millis(long[] nanos, double quantile) {
        Arrays.sort(nanos);
        return nanos[(int) (quantile * (nanos.length - 1))] / 1e6;
    }
}
