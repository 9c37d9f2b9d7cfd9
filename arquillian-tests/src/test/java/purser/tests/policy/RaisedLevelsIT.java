package purser.tests.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Database;
import purser.tests.support.EarVariant;
import purser.tests.support.Race;
import purser.tests.support.Reply;
import purser.tests.support.Suite;

/** Only the descriptor changes. The database then aborts a transfer that had to wait, and the retry loop absorbs it. */
@ExtendWith(ArquillianExtension.class)
@RunAsClient
class RaisedLevelsIT {
    private static final int CLIENTS = 8;
    private static final int TRANSFERS_EACH = 15;
    private static final int ACCOUNTS = 4;
    private static final int OPENING = 100;

    @Test
    void concurrentTransfersStayCorrectAtRepeatableRead() {
        try (EarVariant ear = Witnessed.deploy(raised("repeatable-read", "TransactionRepeatableRead"))) {
            assertCorrectUnderContention(ear, "REPEATABLE READ");
        }
    }

    @Test
    void concurrentTransfersStayCorrectAtSerializable() {
        try (EarVariant ear = Witnessed.deploy(raised("serializable", "TransactionSerializable"))) {
            assertCorrectUnderContention(ear, "SERIALIZABLE");
        }
    }

    @Test
    @Tag("postgresql-only")
    void concurrentTransfersStayCorrectAtSerializableUnderXa() {
        try (EarVariant ear = Witnessed.deploy(
                raised("serializable-xa", "TransactionSerializable").withXa())) {
            assertCorrectUnderContention(ear, "SERIALIZABLE");
        }
    }

    @Test
    @Tag("postgresql-only")
    void conflictAtEveryCommitIsAnswered503AndLeavesTheKeyUnused() {
        Accounts accounts = new Accounts();
        String payer = accounts.funded("EUR", "10.00");
        Map<String, String> order = Map.of("from", payer, "to", accounts.open("EUR"), "amount", "3.00");
        Api client = accounts.api().key(payer);
        Database database = Database.ledger();
        database.update(
                "create function conflict() returns trigger language plpgsql as 'begin raise serialization_failure; end'");
        try {
            database.update("create constraint trigger conflict after insert on entry initially deferred"
                    + " for each row when (new.account = '" + payer + "') execute function conflict()");
            Reply reply = client.post("/transfers", order).expect(503, "try-again");
            assertThat(reply.field("detail")).contains("conflicted", "Nothing was stored", "It was tried");
            assertThat(reply.header("Retry-After")).isNotEmpty();
        } finally {
            database.update("drop function conflict cascade");
        }
        assertThat(accounts.balance(payer)).isEqualTo("10.00");
        client.post("/transfers", order).expect(201);
        assertThat(accounts.balance(payer)).isEqualTo("7.00");
    }

    /** An entry that names the method outranks the shipped one for the whole bean. */
    private static EarVariant raised(String name, String level) {
        return new EarVariant(name)
                .edit("weblogic-ejb-jar.xml", xml -> xml.replace("</weblogic-ejb-jar>", """
                <transaction-isolation>
                  <isolation-level>%s</isolation-level>
                  <method><ejb-name>Transfers</ejb-name><method-name>post</method-name></method>
                </transaction-isolation>
                </weblogic-ejb-jar>""".formatted(level)));
    }

    private static void assertCorrectUnderContention(EarVariant ear, String level) {
        Accounts accounts = new Accounts(ear.api("operator"));
        int logged = serverLog().length();
        assertFundsAreSpentOnce(accounts, ear.database());
        assertEachAcknowledgedTransferMovedOnce(accounts, ear.database());

        assertThat(accounts.api().get("/reconciliation").field("balanced")).isEqualTo("true");
        assertThat(Witnessed.levels(ear))
                .filteredOn(seen -> seen.startsWith("Transfers."))
                .containsExactly("Transfers.post " + level);
        assertThat(ear.api("admin").get("/metrics").text())
                .containsPattern("(?m)^purser_transaction_retries_total [1-9]");
        assertThat(serverLog().substring(logged).lines())
                .as("stack traces for conflicts that were retried")
                .noneMatch(line -> line.contains("failed on component Journal"));
    }

    private static String serverLog() {
        return contentOf(Suite.SERVER.log().toFile(), StandardCharsets.ISO_8859_1);
    }

    private static void assertFundsAreSpentOnce(Accounts accounts, Database database) {
        String payer = accounts.funded("EUR", "50.00");
        String payee = accounts.open("EUR");

        List<Reply> replies = Race.run(CLIENTS, client -> accounts.transfer(payer, payee, "10.00"));

        assertThat(replies).filteredOn(RaisedLevelsIT::moved).hasSize(5);
        assertThat(balances(database, List.of(payer, payee))).containsExactly(0, 50);
    }

    private static void assertEachAcknowledgedTransferMovedOnce(Accounts accounts, Database database) {
        List<String> codes = Stream.generate(() -> accounts.funded("EUR", String.valueOf(OPENING)))
                .limit(ACCOUNTS)
                .toList();
        AtomicIntegerArray change = new AtomicIntegerArray(ACCOUNTS);

        Race.run(CLIENTS, client -> {
            Random random = new Random(client);
            for (int i = 0; i < TRANSFERS_EACH; i++) {
                int from = random.nextInt(ACCOUNTS);
                int to = (from + random.nextInt(1, ACCOUNTS)) % ACCOUNTS;
                int amount = random.nextInt(1, OPENING / 2);
                if (moved(accounts.transfer(codes.get(from), codes.get(to), String.valueOf(amount)))) {
                    change.addAndGet(from, -amount);
                    change.addAndGet(to, amount);
                }
            }
            return client;
        });

        assertThat(balances(database, codes))
                .isEqualTo(IntStream.range(0, ACCOUNTS)
                        .mapToObj(i -> OPENING + change.get(i))
                        .toList())
                .allMatch(balance -> balance >= 0);
    }

    /** The only other answer allowed is a refusal for lack of funds. */
    private static boolean moved(Reply reply) {
        if (reply.status() != 201) {
            reply.expect(422, "insufficient-funds");
        }
        return reply.status() == 201;
    }

    private static List<Integer> balances(Database database, List<String> codes) {
        return codes.stream()
                .map(code -> database.strings("select balance from account where code = ?", code)
                        .get(0))
                .map(balance -> new BigDecimal(balance).intValueExact())
                .toList();
    }
}
