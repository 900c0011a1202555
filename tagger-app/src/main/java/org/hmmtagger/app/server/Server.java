package org.hmmtagger.app.server;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.hmmtagger.core.BadInputException;

/** The HTTP side of {@code serve}: checks, limits, headers and stopping. {@link Routes} gives the answers. */
final class Server implements AutoCloseable {
    private static final String CONTENT_POLICY =
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final HttpServer http;
    private final Workers workers = new Workers();
    private final HostPolicy hosts;
    private final Routes routes;
    private final Duration timeToWork;
    private final Consumer<String> log;
    private volatile boolean stopping;

    Server(InetSocketAddress address, List<String> hostNames, Routes routes, Duration timeToWork, Consumer<String> log)
            throws IOException {
        this.hosts = new HostPolicy(hostNames, address);
        this.routes = routes;
        this.timeToWork = timeToWork;
        this.log = log;
        configureJdkServer();
        http = HttpServer.create(address, 1024);
        http.setExecutor(workers);
        http.createContext("/", this::handle);
        http.start();
    }

    /** The JDK's server takes its settings only from system properties, which it reads once. */
    private static void configureJdkServer() {
        // Headers and body are two writes, so without this a small reply waits for a delayed ACK.
        set("nodelay", true);
        set("maxReqTime", Limits.SECONDS_TO_SEND);
        set("maxRspTime", Limits.SECONDS_TO_ANSWER);
        set("idleInterval", Limits.SECONDS_IDLE);
        set("clockTick", 1000);
        set("maxIdleConnections", 1024);
        set("maxReqHeaderSize", 64 << 10);
        // Closing on unread bytes resets the connection, and a client that is still sending would miss its refusal.
        set("drainAmount", 64 << 20);
    }

    private static void set(String name, Object value) {
        System.setProperty("sun.net.httpserver." + name, value.toString());
    }

    int port() {
        return http.getAddress().getPort();
    }

    /** Refuses new requests, lets the running ones finish, and closes. */
    @Override
    public void close() {
        stopping = true;
        try {
            workers.awaitIdle(
                    Deadline.after(Duration.ofSeconds(Limits.SECONDS_TO_SEND).plus(timeToWork)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        http.stop(0);
        workers.shutDown();
    }

    private void handle(HttpExchange exchange) throws IOException {
        RequestBody body = new RequestBody(exchange.getRequestBody());
        Reply reply;
        try {
            reply = answer(exchange, body);
        } catch (Refusal refusal) {
            reply = refusal.reply();
        } catch (BadInputException e) {
            reply = Reply.error(422, e.getMessage());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            log.accept("a request failed: " + e);
            reply = Reply.error(500, "the server failed; its standard error says why");
        }
        send(exchange, reply, stopping || reply.status() == 413 || body.lostItsPlace());
        if (body.lostItsPlace()) {
            // This makes the JDK drop the connection, where closing the exchange would have it read on.
            throw new IOException("the end of the request is unknown");
        }
        exchange.close();
    }

    private Reply answer(HttpExchange exchange, RequestBody body) {
        Headers headers = exchange.getRequestHeaders();
        hosts.check(exchange.getProtocol(), headers.get("Host"), headers.getFirst("Origin"));
        if (stopping) {
            throw new Refusal(503, "the server is stopping");
        }
        String path = exchange.getRequestURI().getRawPath();
        Reply fixed = routes.fixed(path);
        if (fixed != null) {
            requireMethod(exchange, "GET", "HEAD");
            return fixed;
        }
        Routes.Action action = routes.action(path);
        requireMethod(exchange, "POST");
        byte[] bytes = read(exchange, body);
        Deadline deadline = Deadline.after(timeToWork);
        return workers.compute(deadline, () -> action.answer(Fields.parse(bytes), deadline));
    }

    private static void requireMethod(HttpExchange exchange, String... methods) {
        if (!List.of(methods).contains(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
            throw new Refusal(405, "this route takes " + methods[0]);
        }
    }

    private byte[] read(HttpExchange exchange, RequestBody body) {
        String declared = exchange.getRequestHeaders().getFirst("Content-Length");
        long length = declared == null ? Limits.BODY_BYTES : Long.parseLong(declared);
        Limits.require(length, Limits.BODY_BYTES, "bytes");
        workers.awaitClient(length);
        byte[] bytes = body.read((int) length + 1);
        if (bytes.length > Limits.BODY_BYTES) {
            throw new Refusal(413, "the body is longer than the limit of " + Limits.BODY_BYTES + " bytes");
        }
        return bytes;
    }

    private void send(HttpExchange exchange, Reply reply, boolean last) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", reply.type());
        headers.set("Content-Security-Policy", CONTENT_POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cache-Control", "no-store");
        if (reply.status() == 503) {
            headers.set("Retry-After", "1");
        }
        if (last) {
            headers.set("Connection", "close");
        }
        workers.awaitClient(reply.body().length);
        boolean bodiless = exchange.getRequestMethod().equals("HEAD") || reply.body().length == 0;
        exchange.sendResponseHeaders(reply.status(), bodiless ? -1 : reply.body().length);
        // In pieces, as the JDK keeps a buffer of twice the largest write for as long as the connection lasts.
        for (int from = 0; !bodiless && from < reply.body().length; from += 1 << 15) {
            exchange.getResponseBody().write(reply.body(), from, Math.min(1 << 15, reply.body().length - from));
        }
        if (!bodiless) {
            exchange.getResponseBody().flush();
        }
    }
}
