package org.hmmtagger.app.server;

import java.net.InetSocketAddress;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other web sites out of a server that a visitor's browser can reach: the Host check stops a foreign name that
 * has been pointed at this address, and the Origin check stops a foreign page from posting.
 */
final class HostPolicy {
    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[^:\\[\\]]+)(:\\d{1,5})?");
    private static final Pattern ORIGIN = Pattern.compile("https?://(.+)");
    private static final Pattern ADDRESS = Pattern.compile("\\[.*]|\\d{1,3}(\\.\\d{1,3}){3}");
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    private final Set<String> names;
    private final String listeningName;
    private final boolean anyAddress;

    /** Each of the names may have a port, and then stands for that port alone. */
    HostPolicy(Collection<String> names, InetSocketAddress address) {
        this.names = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        listeningName = address.getHostString();
        // A server beyond loopback is reached by whatever addresses the machine has.
        anyAddress = !address.getAddress().isLoopbackAddress();
    }

    void check(String protocol, @Nullable List<String> hosts, @Nullable String origin) {
        String host = host(protocol, hosts);
        if (origin == null) {
            return;
        }
        Matcher page = ORIGIN.matcher(origin.toLowerCase(Locale.ROOT));
        if (!page.matches() || !(page.group(1).equals(host) || isProxy(page.group(1), host))) {
            throw new Refusal(403, "requests from the pages of other origins are refused; see --allow-host");
        }
    }

    /** HTTP/1.0 may leave the Host out. No browser does, so such a request comes from no page. */
    private String host(String protocol, @Nullable List<String> hosts) {
        if (hosts == null && protocol.equals("HTTP/1.0")) {
            return "";
        }
        if (hosts == null || hosts.size() != 1) {
            throw new Refusal(400, "a request needs one Host header");
        }
        String host = hosts.get(0).toLowerCase(Locale.ROOT);
        Matcher parts = HOST.matcher(host);
        if (!parts.matches() || !(names.contains(host) || allows(parts.group(1)))) {
            throw new Refusal(403, "this server does not answer to that Host; see --allow-host");
        }
        return host;
    }

    /**
     * A proxy may put this server's address in the Host, and leave its own name in the Origin. The user must have given
     * that name, with its port if it has one. Port 80 of a name that reaches this server directly is another program.
     */
    private boolean isProxy(String page, String host) {
        boolean direct = LOOPBACK.contains(page)
                || page.equalsIgnoreCase(listeningName)
                || page.endsWith("]")
                || host.startsWith(page + ":");
        return names.contains(page) && !direct;
    }

    private boolean allows(String name) {
        return LOOPBACK.contains(name)
                || names.contains(name)
                || (anyAddress && ADDRESS.matcher(name).matches());
    }
}
