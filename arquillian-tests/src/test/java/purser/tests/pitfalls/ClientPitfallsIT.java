package purser.tests.pitfalls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.annotation.Resource;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Status;
import jakarta.transaction.UserTransaction;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import purser.ledger.client.Ledger;
import purser.ledger.client.TransferRefused;
import purser.tests.support.Accounts;
import purser.tests.support.Beans;
import purser.tests.support.Deployments;

/** Another deployment pays a price and a fee through the shipped EAR, from an account that holds 100. */
@ArquillianTest
class ClientPitfallsIT {
    private static final String SHOP = "pitfall-shop";
    private static final String ALONE = "pitfall-alone";
    private static final String UNDONE = "pitfall-undone";
    private static final String COMMITTED = "pitfall-committed";

    @Resource
    private UserTransaction transaction;

    /** Also opens each test's account, since the API client does not run inside the container. */
    @Deployment
    static WebArchive deployment() {
        Accounts accounts = new Accounts();
        for (String code : List.of(SHOP, ALONE, UNDONE, COMMITTED)) {
            accounts.api()
                    .post("/accounts", Map.of("code", code, "name", code, "currency", "EUR"))
                    .expect(201);
            accounts.transfer(accounts.withOverdraft("EUR"), code, "100.00").expect(201);
        }
        return Deployments.besidePurser("client-pitfalls");
    }

    private static void pay(String payer, long amount) throws Exception {
        Beans.as("operator", () -> ledger().transfer(payer, SHOP, BigDecimal.valueOf(amount), null));
    }

    private static void assertCannotPay(String payer, long amount) {
        assertThatThrownBy(() -> pay(payer, amount))
                .isInstanceOfSatisfying(
                        TransferRefused.class,
                        refusal -> assertThat(refusal.code()).isEqualTo("insufficient-funds"));
    }

    private static BigDecimal balance(String account) throws Exception {
        return Beans.as("operator", () -> ledger().balance(account));
    }

    private static Ledger ledger() throws Exception {
        return Beans.lookup("LedgerGateway", Ledger.class);
    }

    @AfterEach
    void leaveNoTransactionOpen() throws Exception {
        if (transaction.getStatus() != Status.STATUS_NO_TRANSACTION) {
            transaction.rollback();
        }
    }

    @Test
    void twoFacadeCallsWithoutAClientTransactionKeepTheFirst() throws Exception {
        pay(ALONE, 90);
        assertCannotPay(ALONE, 20);

        assertThat(balance(ALONE)).isEqualByComparingTo("10");
    }

    @Test
    void aUserTransactionAroundTwoFacadeCallsUndoesBoth() throws Exception {
        transaction.begin();
        pay(UNDONE, 90);
        assertCannotPay(UNDONE, 20);
        assertThatThrownBy(transaction::commit).isInstanceOf(RollbackException.class);

        assertThat(balance(UNDONE)).isEqualByComparingTo("100");
    }

    @Test
    void aUserTransactionAroundTwoFacadeCallsCommitsBoth() throws Exception {
        transaction.begin();
        pay(COMMITTED, 90);
        pay(COMMITTED, 5);
        transaction.commit();

        assertThat(balance(COMMITTED)).isEqualByComparingTo("5");
    }
}
