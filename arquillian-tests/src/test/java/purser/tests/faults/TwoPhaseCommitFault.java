package purser.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import purser.tests.support.Accounts;
import purser.tests.support.Engine;
import purser.tests.support.ServerProcess;

@ParameterizedClass
@EnumSource(Engine.class)
class TwoPhaseCommitFault {
    private static ShopSite shop;

    @Parameter
    Engine engine;

    private final ServerProcess server = shop.site().server;
    private final Accounts accounts = new Accounts(server.api("operator"));
    private String buyer;
    private String till;

    @BeforeParameterizedClassInvocation
    static void start(Engine engine) throws IOException {
        shop = ShopSite.start(engine);
    }

    @AfterParameterizedClassInvocation
    static void stop() throws IOException {
        shop.close();
    }

    @BeforeEach
    void openAccounts() {
        buyer = accounts.funded("EUR", "25.00");
        till = accounts.open("EUR");
    }

    @Test
    void saleAndTransferCommitTogether() {
        assertThat(shop.sell(buyer, till, false).expect(200).text()).isEqualTo("sold");
        assertBooks(1, "15.00", "10.00");
    }

    @Test
    void callersFailureUndoesTheTransfer() {
        shop.sell(buyer, till, true).expect(409);
        assertBooks(0, "25.00", "0.00");
    }

    @Test
    void refusedTransferUndoesTheSale() {
        buyer = accounts.funded("EUR", "9.99");
        assertThat(shop.sell(buyer, till, false).expect(200).text()).isEqualTo("refused");
        assertBooks(0, "9.99", "0.00");
    }

    @Test
    void recoveryCommitsBothAfterAHaltBetweenPrepareAndCommit() throws IOException {
        haltAndRecover("halt-after-decision", 2);
        assertBooks(1, "15.00", "10.00");
    }

    @Test
    void recoveryCommitsTheSecondDatabaseAfterAHaltBetweenTheCommits() throws IOException {
        haltAndRecover("halt-between-commits", 1);

        assertBooks(1, "15.00", "10.00");
    }

    @Test
    void recoveryRollsBothBackAfterAHaltBeforeTheDecision() throws IOException {
        haltAndRecover("halt-before-decision", 2);
        assertBooks(0, "25.00", "0.00");
    }

    private void haltAndRecover(String rule, int preparedBranches) throws IOException {
        Files.createFile(server.base().folder().resolve(rule));
        assertThatThrownBy(() -> shop.sell(buyer, till, false)).isInstanceOf(UncheckedIOException.class);
        await().until(() -> !server.process().isAlive());
        assertThat(inDoubt()).as("prepared branches while the server is down").isEqualTo(preparedBranches);
        server.start();
        await("recovery")
                .atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> inDoubt() == 0);
    }

    private long inDoubt() {
        if (engine == Engine.POSTGRESQL) {
            return shop.sales().number("select count(*) from pg_prepared_xacts");
        }
        String query = "select count(*) from information_schema.in_doubt";
        return shop.sales().number(query) + shop.ledger().number(query);
    }

    private void assertBooks(int sales, String buyerBalance, String tillBalance) {
        assertThat(shop.salesTo(buyer)).isEqualTo(sales);
        assertThat(accounts.balance(buyer)).isEqualTo(buyerBalance);
        assertThat(accounts.balance(till)).isEqualTo(tillBalance);
        Bank.assertReconciles(accounts.api());
        // No lock is left behind.
        accounts.transfer(buyer, till, "1.00").expect(201);
    }
}
