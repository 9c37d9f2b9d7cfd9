package purser.ledger.grouping;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.eclipse.microprofile.config.ConfigProvider;

/** This node's line of transfers. It starts with the EAR, so that a wrong setting stops the deployment. */
@ApplicationScoped
public class Grouping {
    private final Line<Member, Outcome> line = new Line<>(Outcome.LEFT);
    private final AtomicInteger present = new AtomicInteger();
    private final AtomicLong groups = new AtomicLong();
    private final AtomicLong grouped = new AtomicLong();
    private boolean on;

    @PostConstruct
    void readSetting() {
        String setting = ConfigProvider.getConfig(Grouping.class.getClassLoader())
                .getOptionalValue("purser.grouping", String.class)
                .orElse("on");
        on = switch (setting.strip().toLowerCase(Locale.ROOT)) {
            case "on" -> true;
            case "off" -> false;
            default -> throw new IllegalStateException("PURSER_GROUPING must be on or off, not " + setting + ".");
        };
    }

    void start(@Observes Startup unused) {}

    /** Shared transactions begun on this node. */
    public long groups() {
        return groups.get();
    }

    /** Transfers that they have committed. */
    public long grouped() {
        return grouped.get();
    }

    /** Says whether the transfer has company. Each call is matched by one to {@link #leave}. */
    boolean arrive() {
        return present.getAndIncrement() > 0 && on;
    }

    void leave() {
        present.decrementAndGet();
    }

    Outcome share(Member member, BiFunction<Long, List<Member>, List<Outcome>> transaction) {
        Outcome outcome = line.share(member, members -> transaction.apply(groups.incrementAndGet(), members));
        if (outcome.transfer() != null) {
            grouped.incrementAndGet();
        }
        return outcome;
    }
}
