package org.torsa.jobs.compute.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.torsa.jobs.io.input.InputException;

/**
 * Where Spark runs. It is checked here since Spark takes a minute to give up on a master that is not there.
 *
 * @param standalone the addresses of a standalone master and its standbys; otherwise none
 */
record Master(String url, List<InetSocketAddress> standalone) {
    static final String EMBEDDED = "local[*]";

    private static final String STANDALONE = "spark://";
    private static final Pattern LOCAL = Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})(\\s*,\\s*[1-9]\\d{0,3})?])?");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}");
    private static final int CONNECT_MILLIS = 5000;

    /** The master of a URL. One that spark-submit has accepted may be of any kind. */
    static Master parse(String url, boolean submitted) {
        if (url.startsWith(STANDALONE)) {
            List<InetSocketAddress> addresses = new ArrayList<>();
            for (String hostAndPort : url.substring(STANDALONE.length()).split(",", -1)) {
                addresses.add(address(hostAndPort, url));
            }
            return new Master(url, addresses);
        }
        if (submitted || LOCAL.matcher(url).matches()) {
            return new Master(url, List.of());
        }
        if (url.equals("yarn") || url.startsWith("k8s://")) {
            throw new InputException(
                    "--master", InputException.quote(url) + " needs the cluster's own spark-submit; give it torsa.jar");
        }
        throw malformed(url);
    }

    private static InetSocketAddress address(String hostAndPort, String url) {
        try {
            URI uri = new URI(STANDALONE + hostAndPort);
            if (uri.getHost() == null
                    || uri.getPort() < 1
                    || !hostAndPort.equals(uri.getHost() + ":" + uri.getPort())) {
                throw malformed(url);
            }
            return InetSocketAddress.createUnresolved(uri.getHost(), uri.getPort());
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw malformed(url);
        }
    }

    private static InputException malformed(String url) {
        return new InputException(
                "--master",
                "found " + InputException.quote(url) + ", expected spark://HOST:PORT, local[N] or local[*]");
    }

    boolean isEmbedded() {
        return LOCAL.matcher(url).matches();
    }

    /** Whether nothing outside this machine has to reach the driver. */
    boolean isOnLoopback() {
        return isEmbedded()
                || (!standalone.isEmpty()
                        && standalone.stream()
                                .allMatch(address -> LOOPBACK.matcher(address.getHostString())
                                        .matches()));
    }

    void requireListening() throws IOException {
        String reason = "";
        for (InetSocketAddress address : standalone) {
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(address.getHostString(), address.getPort()), CONNECT_MILLIS);
                return;
            } catch (IOException e) {
                reason = e instanceof UnknownHostException ? "unknown host" : String.valueOf(e.getMessage());
            }
        }
        if (!standalone.isEmpty()) {
            throw new IOException("no Spark master answers at " + url + " (" + reason + ")");
        }
    }
}
