package purser.tests.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Runs rivals in turn, forwards and then backwards, so that drift falls on all alike. */
final class Rounds {

    static final int COUNT = Integer.getInteger("purser.bench.rounds", 3);
    static final double SECONDS = 4;

    private Rounds() {}

    /** Each rival's results, in the order given. */
    static <T> List<List<T>> alternate(int rounds, List<Supplier<T>> rivals) {
        List<List<T>> results =
                rivals.stream().<List<T>>map(rival -> new ArrayList<>()).toList();
        for (int round = 0; round < rounds; round++) {
            for (int turn = 0; turn < rivals.size(); turn++) {
                int rival = round % 2 == 0 ? turn : rivals.size() - 1 - turn;
                results.get(rival).add(rivals.get(rival).get());
            }
        }
        return results;
    }

    static List<Series> loads(int rounds, List<Supplier<Load.Result>> rivals) {
        return alternate(rounds, rivals).stream().map(Series::new).toList();
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
