package purser.tests.policy;

import jakarta.annotation.Resource;
import jakarta.ejb.Stateless;
import java.util.function.Supplier;
import javax.sql.DataSource;

/** Runs a test's work under the attribute and level that the descriptors give each method. */
@Stateless
public class Workbench {
    /** The reference tells tx-policy where to set levels. */
    @Resource(lookup = Tallies.DATA_SOURCE)
    private DataSource dataSource;

    public <T> T inherits(Supplier<T> work) {
        return work.get();
    }

    public <T> T readUncommitted(Supplier<T> work) {
        return work.get();
    }

    public <T> T readCommitted(Supplier<T> work) {
        return work.get();
    }

    public <T> T repeatableRead(Supplier<T> work) {
        return work.get();
    }

    public <T> T serializable(Supplier<T> work) {
        return work.get();
    }

    public <T> T apart(Supplier<T> work) {
        return work.get();
    }

    public <T> T apartRepeatableRead(Supplier<T> work) {
        return work.get();
    }

    public <T> T apartSerializable(Supplier<T> work) {
        return work.get();
    }

    public <T> T mandatory(Supplier<T> work) {
        return work.get();
    }

    public <T> T supportsSerializable(Supplier<T> work) {
        return work.get();
    }

    public <T> T outside(Supplier<T> work) {
        return work.get();
    }

    public <T> T brief(Supplier<T> work) {
        return work.get();
    }
}
