package purser.txpolicy;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.Remote;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import java.io.Serializable;

/** Beans of every shape, for descriptors to be about. */
final class SampleBeans {
    private SampleBeans() {}

    public record Coin() {}

    @Stateless
    public static class Till {
        public void open() {}

        public void pay() {}

        public void pay(int cents) {}

        public void pay(Coin[] coins) {}

        @PostConstruct
        void prepare() {}

        @Schedule
        private void cashUp() {}
    }

    @Remote
    public interface Door<T> {
        void knock(T visitor);
    }

    @Singleton(name = "Porter")
    public static class PorterBean implements Door<String>, Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public void knock(String visitor) {}

        public void notInAnyView() {}
    }

    @Stateless
    @TransactionManagement(TransactionManagementType.BEAN)
    public static class Safe {
        public void lock() {}
    }

    public static class Unannotated {
        public void work() {}
    }
}
