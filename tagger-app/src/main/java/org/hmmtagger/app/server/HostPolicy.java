package org.hmmtagger.app.server;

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
    private static final Pattern ADDRESS = Pattern.compile("\\[.*]|\\d{1,3}(\\.\\d{1,3}){3}");
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    private final Set<String> names;
    private final boolean anyAddress;

    /** A server beyond loopback is reached by whatever addresses the machine has, so it allows {@code anyAddress}. */
    HostPolicy(Collection<String> names, boolean anyAddress) {
        this.names = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        this.anyAddress = anyAddress;
    }

    void check(@Nullable List<String> hosts, @Nullable String origin) {
        if (hosts == null || hosts.size() != 1) {
            throw new Refusal(400, "a request needs one Host header");
        }
        String host = hosts.get(0).toLowerCase(Locale.ROOT);
        Matcher parts = HOST.matcher(host);
        if (!parts.matches() || !allows(parts.group(1))) {
            throw new Refusal(403, "this server does not answer to that Host; see --allow-host");
        }
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            throw new Refusal(403, "requests from the pages of other origins are refused");
        }
    }

    private boolean allows(String name) {
        return LOOPBACK.contains(name)
                || names.contains(name)
                || (anyAddress && ADDRESS.matcher(name).matches());
    }
}
