package purser.diagnostics;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import javax.sql.DataSource;

/** One method per level, which weblogic-ejb-jar.xml assigns. Each runs one party's container transaction. */
@Stateless
public class IsolationLab {
    @Resource(lookup = ScratchRows.DATA_SOURCE)
    private DataSource dataSource;

    @Resource
    private SessionContext context;

    public void readUncommitted(Party party) {
        serve(party);
    }

    public void readCommitted(Party party) {
        serve(party);
    }

    public void repeatableRead(Party party) {
        serve(party);
    }

    public void serializable(Party party) {
        serve(party);
    }

    private void serve(Party party) {
        if (!party.serve(dataSource)) {
            context.setRollbackOnly();
        }
    }
}
