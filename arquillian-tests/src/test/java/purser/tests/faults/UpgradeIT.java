package purser.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import purser.tests.feed.Follower;
import purser.tests.support.Api;
import purser.tests.support.Build;
import purser.tests.support.Database;
import purser.tests.support.EarVariant;
import purser.tests.support.Suite;

@ArquillianTest
@Tag("database")
class UpgradeIT {
    @ParameterizedTest
    @MethodSource("releases")
    void databaseOfAnEarlierReleaseGivesTheSameAnswersAndTakesNewWork(EarlierSchema earlier)
            throws IOException, SQLException {
        EarVariant ear = new EarVariant("upgrade" + earlier.version());
        earlier.restore(ear.database());
        assertCarriesOn(ear, earlier.answers());
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("beforeTheFirstRelease")
    void databaseFromBeforeTheFirstReleaseDoesToo(EarlierSchema earlier) throws IOException, SQLException {
        databaseOfAnEarlierReleaseGivesTheSameAnswersAndTakesNewWork(earlier);
    }

    @Tag("h2-only")
    @ParameterizedTest
    @MethodSource("releases")
    void h2FileOfAnEarlierReleaseOpensWhole(EarlierSchema earlier) throws IOException {
        String name = "file" + earlier.version();
        Path folder = Build.emptyFolder(name);
        try (InputStream file = new GZIPInputStream(Files.newInputStream(earlier.h2File()))) {
            Files.copy(file, folder.resolve("ledger.mv.db"));
        }

        assertCarriesOn(new EarVariant(name, Database.h2(folder.resolve("ledger")), Suite.SERVER), earlier.h2Answers());
    }

    static List<EarlierSchema> releases() throws IOException {
        return EarlierSchema.all().stream()
                .filter(schema -> Files.exists(schema.h2File()))
                .toList();
    }

    static List<EarlierSchema> beforeTheFirstRelease() throws IOException {
        return EarlierSchema.all().stream()
                .filter(schema -> !Files.exists(schema.h2File()))
                .toList();
    }

    @Test
    void databaseOfALaterVersionIsRefused() {
        EarVariant ear = new EarVariant("downgrade");
        new EarlierSchema("latest").create(ear.database());
        ear.database().update("""
                insert into "flyway_schema_history" ("installed_rank", "version", "description", "type", "script",
                  "installed_by", "execution_time", "success")
                values (999, '999', 'later', 'SQL', 'V999__later.sql', 'test', 0, true)""");

        assertThatThrownBy(ear::deploy).hasMessageContaining("applied migration not resolved locally: 999");
    }

    /** No recorded release has bank statements, so this gives their migration some. */
    @Test
    void eachEarlierBankStatementBecomesAFileThatNeedsThoseItOverlaps() {
        Database database = Database.fresh();
        new EarlierSchema("12").create(database);
        database.update("""
                insert into account (code, name, currency, allow_negative, trading_enabled, frozen, balance, held, version)
                values ('bank', 'Bank', 'EUR', false, false, false, 0, 0, 0)""");
        database.update("insert into bank_account values ('bank')");
        database.update("""
                insert into bank_statement (id, account, first_day, last_day) values
                (7, 'bank', '2024-03-01', '2024-03-20'), (8, 'bank', '2024-03-15', '2024-03-31'),
                (9, 'bank', '2024-04-01', '2024-04-30')""");
        database.update("""
                insert into bank_line (id, account, statement_id, book_date, amount, text, fingerprint, occurrence) values
                (1, 'bank', 7, '2024-03-16', 5, 'Dues', 'a', 1), (2, 'bank', 9, '2024-04-02', 6, 'Dues', 'b', 1)""");

        new EarlierSchema("latest").create(database);

        assertThat(database.strings(
                        "select f.last_day from bank_line l join bank_file f on f.id = l.file_id order by l.id"))
                .containsExactly("2024-03-20", "2024-04-30");
        assertThat(database.strings("""
                select l.id || ' needs ' || e.id from bank_file_need n
                join bank_statement l on l.file_id = n.file_id join bank_statement e on e.file_id = n.needed_id""")).containsExactly("8 needs 7");
    }

    private static void assertCarriesOn(EarVariant ear, Path answers) throws IOException {
        Story.Exchange[] exchanges = new ObjectMapper().readValue(answers.toFile(), Story.Exchange[].class);
        long transfers = ear.database().number("select count(*) from transfer");

        try (EarVariant upgraded = ear.deploy()) {
            Api api = upgraded.api("operator");
            assertThat(exchanges).isNotEmpty();
            for (Story.Exchange then : exchanges) {
                assertStillSays(
                        then.path(),
                        then.answer(),
                        then.repeat(api).expect(then.status()).json());
            }
            assertThat(api.get("/reconciliation").field("transfers")).isEqualTo(String.valueOf(transfers));
            // Only the migration gives every transfer the day of its posting.
            assertThat(api.get("/transfers?limit=1000").items())
                    .filteredOn(transfer -> !hasOwnDate(transfer))
                    .isNotEmpty()
                    .allSatisfy(transfer -> assertThat(transfer.get("postedAt").asText())
                            .startsWith(transfer.get("date").asText() + "T"));

            new Story(api, "NEW").ledger().trading().booking();
            Bank.assertReconciles(api);
            new Follower()
                    .readUntil(api, ear.database().number("select count(*) from transfer"))
                    .assertSawTheWholeJournalOf(ear.database());
        }
    }

    private static boolean hasOwnDate(JsonNode transfer) {
        return transfer.hasNonNull("origin") || !transfer.get("metadata").isEmpty();
    }

    /** An answer may gain fields, and nothing else about it may change. */
    private static void assertStillSays(String where, JsonNode then, JsonNode now) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertStillSays(where + "." + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (then.isArray()) {
            assertThat(now.size()).as("the size of " + where).isEqualTo(then.size());
            for (int i = 0; i < then.size(); i++) {
                assertStillSays(where + "[" + i + "]", then.get(i), now.get(i));
            }
        } else {
            assertThat(now.toString()).as(where).isEqualTo(then.toString());
        }
    }
}
