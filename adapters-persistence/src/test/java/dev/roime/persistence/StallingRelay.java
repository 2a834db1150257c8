package dev.roime.persistence;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Passes one connection on to a local port, until the client has sent some bytes. From then on it looks stopped. */
final class StallingRelay implements AutoCloseable {

    private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch stalled = new CountDownLatch(1);

    StallingRelay(int targetPort, int bytes) throws IOException {
        start(() -> {
            Socket client = listener.accept();
            Socket server = new Socket(InetAddress.getLoopbackAddress(), targetPort);
            sockets.addAll(List.of(client, server));
            start(() -> server.getInputStream().transferTo(client.getOutputStream()));
            byte[] buffer = new byte[4096];
            for (int sent = 0, count = 0;
                    sent < bytes && count >= 0;
                    count = client.getInputStream().read(buffer)) {
                server.getOutputStream().write(buffer, 0, count);
                sent += count;
            }
            stalled.countDown();
            return null;
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    boolean awaitStall() throws InterruptedException {
        return stalled.await(1, TimeUnit.MINUTES);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
        threads.shutdownNow();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each task ends by failing on a closed socket.
    private void start(Callable<?> task) {
        threads.submit(task);
    }
}
