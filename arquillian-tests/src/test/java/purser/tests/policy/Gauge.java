package purser.tests.policy;

import jakarta.annotation.Resource;
import jakarta.ejb.LocalBean;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.Timeout;
import jakarta.ejb.TimerConfig;
import jakarta.inject.Inject;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.sql.DataSource;

/** Reports the level in force, through overloads, views and a timer. */
@Stateless
@LocalBean
public class Gauge implements RemoteGauge {
    static final BlockingQueue<String> RUNG = new LinkedBlockingQueue<>();

    @Resource(lookup = Tallies.DATA_SOURCE)
    private DataSource dataSource;

    @Resource
    private SessionContext context;

    @Inject
    private Tallies tallies;

    public String unnamed() {
        return tallies.level();
    }

    @Override
    public String level() {
        return tallies.level();
    }

    public String level(int[] overload) {
        return tallies.level();
    }

    public void setAlarm() {
        context.getTimerService().createSingleActionTimer(0, new TimerConfig(null, false));
    }

    @Timeout
    void ring() {
        RUNG.add(tallies.level());
    }
}
