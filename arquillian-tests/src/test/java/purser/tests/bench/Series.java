package purser.tests.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** One rival's runs: the median rate, and percentiles over all of its requests. */
record Series(List<Load.Result> runs) {

    double rate() {
        return Rounds.median(rates());
    }

    String rateWithRange() {
        return String.format(
                Locale.ROOT, "%,.0f (%,.0f–%,.0f)", rate(), Collections.min(rates()), Collections.max(rates()));
    }

    double millis(double percentile) {
        return Load.latencies(runs).getValueAtPercentile(percentile) / 1e6;
    }

    long requests() {
        return Load.latencies(runs).getTotalCount();
    }

    long failed() {
        return runs.stream().mapToLong(Load.Result::failed).sum();
    }

    Series noneFailed() {
        assertThat(failed()).as("failed requests").isZero();
        return this;
    }

    private List<Double> rates() {
        return runs.stream().map(Load.Result::rate).toList();
    }
}
