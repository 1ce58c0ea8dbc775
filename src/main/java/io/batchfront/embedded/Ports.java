package io.batchfront.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Ports on the loopback address. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    public static int free() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** @param option what the user can give to choose another */
    public static void requireFree(String host, int port, String option) throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage());
            throw new IOException(
                    reason.contains("in use")
                            ? "port " + port + " is in use; stop what listens there, or choose another with " + option
                            : "cannot listen on " + host + ":" + port + ": " + reason,
                    e);
        }
    }
}
