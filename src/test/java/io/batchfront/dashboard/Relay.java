package io.batchfront.dashboard;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A loopback port that passes connections on to another, until it is cut as a network would be. */
final class Relay implements AutoCloseable {

    private final ServerSocket entrance = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new ArrayList<>();
    private boolean cut;

    Relay(int targetPort) throws IOException {
        threads.execute(() -> {
            try {
                while (true) {
                    connect(entrance.accept(), targetPort);
                }
            } catch (IOException closed) {
                // The relay's end.
            }
        });
    }

    String url() {
        return "http://" + entrance.getInetAddress().getHostAddress() + ":" + entrance.getLocalPort() + "/";
    }

    synchronized void cut() throws IOException {
        cut = true;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    synchronized void mend() {
        cut = false;
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        cut();
        threads.shutdown();
    }

    private synchronized void connect(Socket client, int targetPort) throws IOException {
        if (cut) {
            client.close();
            return;
        }
        Socket server = new Socket(InetAddress.getLoopbackAddress(), targetPort);
        sockets.addAll(List.of(client, server));
        threads.execute(() -> copy(client, server));
        threads.execute(() -> copy(server, client));
    }

    private static void copy(Socket from, Socket to) {
        try (from;
                to) {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException closed) {
            // Either side has hung up, and now both have.
        }
    }
}
