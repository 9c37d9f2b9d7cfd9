package purser.tests.bench;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;
import purser.tests.support.Race;

/** A closed loop: each client sends its next request when the last is answered. */
final class Load {

    interface Client extends AutoCloseable {
        /** Whether the request succeeded. */
        boolean request(SplittableRandom random) throws IOException, SQLException;

        @Override
        void close() throws IOException, SQLException;
    }

    interface Clients {
        Client connect() throws IOException, SQLException;
    }

    /** The rate counts successes, per second. Latencies are of all requests, in nanoseconds. */
    record Result(double rate, long failed, Histogram latencies) {}

    private static final int DIGITS = 3;

    private Load() {}

    static Result run(int clients, double seconds, Clients work) {
        CyclicBarrier connected = new CyclicBarrier(clients);
        List<Result> each = Race.run(clients, number -> {
            try (Client client = work.connect()) {
                connected.await(1, TimeUnit.MINUTES);
                return loop(client, new SplittableRandom(number), seconds);
            }
        });
        return new Result(
                each.stream().mapToDouble(Result::rate).sum(),
                each.stream().mapToLong(Result::failed).sum(),
                latencies(each));
    }

    static Histogram latencies(List<Result> results) {
        Histogram all = new Histogram(DIGITS);
        results.forEach(result -> all.add(result.latencies()));
        return all;
    }

    private static Result loop(Client client, SplittableRandom random, double seconds)
            throws IOException, SQLException {
        Histogram latencies = new Histogram(DIGITS);
        long failed = 0;
        long inTime = 0;
        long now = System.nanoTime();
        long end = now + (long) (seconds * 1e9);
        while (now < end) {
            long sent = now;
            boolean succeeded = client.request(random);
            now = System.nanoTime();
            latencies.recordValue(now - sent);
            failed += succeeded ? 0 : 1;
            inTime += succeeded && now <= end ? 1 : 0;
        }
        return new Result(inTime / seconds, failed, latencies);
    }
}
