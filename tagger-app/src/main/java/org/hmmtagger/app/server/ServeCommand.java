package org.hmmtagger.app.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.ModelOption;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.Model;
import org.hmmtagger.io.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Starts a local page that shows the tagger at work, and a JSON API.")
public final class ServeCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = {"-m", "--model"},
            paramLabel = "MODEL",
            description = "A model to offer besides the built-in ones. Repeat it for more; the first is the default.")
    List<String> models = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "The port (default: 8080); 0 takes a free one.")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: 127.0.0.1, which only this machine can reach).")
    String host = "127.0.0.1";

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A further name, or NAME:PORT of a proxy, that clients may call the server by.")
    List<String> hostNames = new ArrayList<>();

    ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new UsageException("--port must be from 0 to 65535, not " + port);
        }
        InetAddress address = address();
        String name = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        hostNames.add(name);
        Server server = listen(address, new Routes(catalog(models)));
        Runtime.getRuntime().addShutdownHook(new Thread(server::close, "stop"));
        if (!address.isLoopbackAddress()) {
            console.accept("the server has no login, so whoever can reach " + host + " can use it");
        }
        console.out()
                .println("Serving on http://" + (address.isAnyLocalAddress() ? "localhost" : name) + ":" + server.port()
                        + "/");
        console.out().flush();
        // Only a signal ends the server.
        new CountDownLatch(1).await();
        return 0;
    }

    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new UsageException("--host: '" + host + "' is no address or known name", e);
        }
    }

    private Server listen(InetAddress address, Routes routes) throws IOException {
        try {
            Duration timeToWork = Duration.ofSeconds(Limits.SECONDS_TO_WORK);
            return new Server(new InetSocketAddress(address, port), hostNames, routes, timeToWork, console);
        } catch (SocketException e) {
            String cause = String.valueOf(e.getMessage());
            throw new IOException(
                    cause.contains("in use")
                            ? "port " + port
                                    + " is already in use; choose another with --port, or --port 0 for a free one"
                            : "cannot listen on " + host + " port " + port + ": " + cause,
                    e);
        }
    }

    /** The user's models and the default are loaded at once, so that a bad file stops the start. */
    static Catalog catalog(List<String> arguments) throws IOException {
        Map<String, Model> given = new LinkedHashMap<>();
        for (String argument : arguments.isEmpty() ? List.of(ModelOption.DEFAULT) : arguments) {
            Model model = Models.load(argument);
            // Clients see a file's name, but not its folder.
            String base = String.valueOf(Path.of(argument).getFileName());
            String name = base;
            for (int n = 2; given.containsKey(name); n++) {
                name = base + "-" + n;
            }
            given.put(name, model);
        }
        List<String> names = new ArrayList<>(given.keySet());
        Models.builtInNames().stream().filter(name -> !given.containsKey(name)).forEach(names::add);
        return new Catalog(
                names, arguments.isEmpty(), name -> given.containsKey(name) ? given.get(name) : Models.builtIn(name));
    }
}
