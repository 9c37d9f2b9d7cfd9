package purser.tests.policy;

import jakarta.annotation.Resource;
import jakarta.ejb.Stateless;
import javax.sql.DataSource;
import purser.tests.support.Levels;

/** Reports the level in force on a second data source. */
@Stateless
public class Annex {
    static final String DATA_SOURCE = "java:app/jdbc/annex";

    @Resource(lookup = DATA_SOURCE)
    private DataSource dataSource;

    public String inherits() {
        return Levels.inForce(dataSource);
    }

    public String serializable() {
        return Levels.inForce(dataSource);
    }
}
