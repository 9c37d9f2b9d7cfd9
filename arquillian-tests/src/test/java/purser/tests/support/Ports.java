package purser.tests.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Free loopback ports below the ephemeral range, where no client socket takes one while its server is down. */
public final class Ports {
    private static final Set<Integer> RESERVED = new HashSet<>();

    private Ports() {}

    public static int reserve() {
        return reserveOffset(List.of(0));
    }

    /** An offset that moves all these ports to free ones. */
    static synchronized int reserveOffset(List<Integer> ports) {
        for (int attempt = 0; attempt < 100; attempt++) {
            int offset = ThreadLocalRandom.current().nextInt(10_000, 22_000);
            List<Integer> moved = ports.stream().map(port -> port + offset).toList();
            if (moved.stream().allMatch(port -> !RESERVED.contains(port) && isFree(port))) {
                RESERVED.addAll(moved);
                return offset;
            }
        }
        throw new IllegalStateException("No free port on 127.0.0.1");
    }

    public static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
