package purser.tests.policy;

import jakarta.ejb.Remote;

@Remote
public interface RemoteGauge {
    String level();
}
