package purser.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ejb.EJBAccessException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.UserTransaction;
import java.math.BigDecimal;
import java.util.Properties;
import javax.naming.Context;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wildfly.naming.client.WildFlyInitialContextFactory;
import purser.ledger.client.Ledger;
import purser.ledger.client.TransferRefused;
import purser.tests.support.Accounts;
import purser.tests.support.Engine;
import purser.tests.support.ServerProcess;
import purser.tests.support.Users;

class RemoteClientFault {
    private static final BigDecimal TEN = new BigDecimal("10.00");

    @ParameterizedTest
    @EnumSource
    void remoteUserTransactionSpansTwoCalls(Engine engine) throws Exception {
        try (Site site = new Site("remote-client", engine, false)) {
            Accounts accounts = new Accounts(site.server.start().api("operator"));
            String from = accounts.funded("EUR", "25.00");
            String to = accounts.open("EUR");
            Context context = connect(site.server, "operator");
            Ledger ledger = (Ledger) context.lookup("ejb:" + Shop.LEDGER);
            UserTransaction transaction = (UserTransaction) context.lookup("txn:UserTransaction");

            transaction.begin();
            ledger.transfer(from, to, TEN, null);
            ledger.transfer(from, to, TEN, null);
            assertThat(ledger.balance(to)).as("inside the transaction").isEqualByComparingTo("20.00");
            assertThat(accounts.balance(to)).as("outside it").isEqualTo("0.00");
            transaction.rollback();
            assertThat(accounts.balance(from)).as("after rollback").isEqualTo("25.00");

            transaction.begin();
            ledger.transfer(from, to, TEN, null);
            assertThatThrownBy(() -> ledger.transfer(from, to, new BigDecimal("15.01"), null))
                    .isInstanceOf(TransferRefused.class);
            assertThatThrownBy(transaction::commit).isInstanceOf(RollbackException.class);
            assertThat(accounts.balance(from)).as("after a refusal").isEqualTo("25.00");

            transaction.begin();
            ledger.transfer(from, to, TEN, null);
            ledger.transfer(from, to, TEN, null);
            transaction.commit();
            assertThat(accounts.balance(from)).as("after commit").isEqualTo("5.00");
            assertThat(accounts.api().get("/accounts/" + to + "/entries").items())
                    .hasSize(2);
            Bank.assertReconciles(accounts.api());
            context.close();

            assertViewerOnlyReads(site.server, from, to);
        }
    }

    private static void assertViewerOnlyReads(ServerProcess server, String from, String to) throws Exception {
        Context context = connect(server, "viewer");
        Ledger ledger = (Ledger) context.lookup("ejb:" + Shop.LEDGER);

        assertThatThrownBy(() -> ledger.transfer(from, to, BigDecimal.ONE, null))
                .isInstanceOf(EJBAccessException.class);
        assertThat(ledger.balance(from)).isEqualByComparingTo("5.00");
        context.close();
    }

    private static Context connect(ServerProcess server, String user) throws NamingException {
        Properties settings = new Properties();
        settings.put(Context.INITIAL_CONTEXT_FACTORY, WildFlyInitialContextFactory.class.getName());
        settings.put(Context.PROVIDER_URL, "remote+http://" + server.uri().getAuthority());
        settings.put(Context.SECURITY_PRINCIPAL, user);
        settings.put(Context.SECURITY_CREDENTIALS, Users.password(user));
        return new InitialContext(settings);
    }
}
