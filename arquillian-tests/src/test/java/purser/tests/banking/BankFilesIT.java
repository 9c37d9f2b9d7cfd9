package purser.tests.banking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.ledger.Books;
import purser.tests.support.Database;
import purser.tests.support.Gate;
import purser.tests.support.Reply;

@ArquillianTest
@Tag("database")
class BankFilesIT {
    private static final String COFFEE = "2024-03-04|-3.50|Coffee";
    private static final String RENT = "2024-03-05|-700|Rent";

    private final Banked bank = Banked.open();

    @Test
    void aWrongFileGoesWithoutATraceAndTheRightOneOnItsDaysStays() {
        bank.upload(bank.statement("5", "2024-03-04|1|Interest", "2024-03-05|2|Interest"), "&name=savings.sta")
                .expect(200);
        bank.bring("900", COFFEE, RENT);
        bank.bring("900", COFFEE, RENT);
        bank.upload(bank.statement("0", "2024-04-04|1|Later"), "&dryRun=true").expect(200);
        assertThat(files()).as("those that stored something").hasSize(2);
        String wrong = files().get(1);

        assertThat(remove(wrong).expect(200).text()).contains("savings.sta", "\"lines\":2");

        remove(wrong).expect(404, "not-found");
        assertThat(bank.lines("")).map(line -> line.get("text").asText()).containsExactly("Coffee", "Rent");
        assertThat(bank.report("2024-03-05").field("bankBalance")).isEqualTo("196.50");
        assertThat(Books.audit(bank.code(), "remove-statement")).containsExactly("operator done");
    }

    @Test
    void aFileStaysWhileALaterOneSharesItsLinesOrItsStatement() {
        bank.bring("900", COFFEE);
        bank.bring("900", COFFEE, RENT);
        bank.bring("896.50", "2024-03-05|-700|Rent in other words", "2024-03-06|1|Interest");
        for (int left = 3; left > 1; left--) {
            List<String> files = files();
            assertThat(remove(files.get(1)).expect(409, "statement-in-use").field("detail"))
                    .contains("because file " + files.get(0));
            remove(files.get(0)).expect(200);
        }
        bank.bring("900", "2024-03-04|-1.50|Tea", "2024-03-04|-2|Cake");
        remove(files().get(1)).expect(409, "statement-in-use");

        files().forEach(file -> remove(file).expect(200));

        assertThat(Books.rows("bank_statement", bank.code())).isZero();
        bank.match(List.of(), List.of(bank.book(RENT))).expect(422, "no-statement");
        assertThat(bank.bring("900", COFFEE, RENT)).isEqualTo("2/0/0");
    }

    @Test
    void ofTwoEqualPaymentsTheFirstCanGoAndComeBack() {
        bank.bring("100", COFFEE);
        bank.bring("96.50", COFFEE);

        remove(files().get(1)).expect(200);

        assertThat(bank.bring("100", COFFEE)).isEqualTo("1/0/0");
        assertThat(bank.lines("")).hasSize(2);
    }

    @Test
    void aFileStaysWhileAMatchRestsOnItsLinesOrItsOpeningBalance() {
        List<Long> rent = List.of(bank.book(RENT));
        bank.bring("900", COFFEE, RENT);
        String file = files().get(0);

        String match =
                bank.match(bank.lineIds().subList(1, 2), rent).expect(201).field("id");
        assertThat(remove(file).expect(409, "statement-in-use").field("detail"))
                .contains("1 of its 2 lines is matched");
        Banked.API.sendJson("DELETE", "/matches/" + match, "").expect(200);

        Banked.API
                .post("/matches", Map.of("account", bank.code(), "transfers", rent, "opening", true))
                .expect(201);
        assertThat(remove(file).expect(409, "statement-in-use").field("detail")).contains("opening balance");
        assertThat(bank.lines("")).hasSize(2);
    }

    @Test
    void aRemovalWaitsForAMatchInFlightAndThenSeesIt() throws Exception {
        bank.bring("900", COFFEE);
        String file = files().get(0);
        CompletableFuture<Reply> removal;
        try (Gate gate =
                new Gate(Database.ledger(), """
                select * from bank_account where account = '%2$s' for update;
                insert into bank_match values (-%1$d, '%2$s', 'MANUAL', current_date, current_timestamp, 'rival');
                insert into matched_line values (%1$d, -%1$d, null)""".formatted(bank.lineIds().get(0), bank.code()))) {
            removal = gate.stops("select%bank_account%", () -> remove(file));
            gate.commit();
        }
        removal.join().expect(409, "statement-in-use");
    }

    /** Their ids, newest first. */
    private List<String> files() {
        return Banked.API.get("/bank-files?account=" + bank.code()).items().stream()
                .map(file -> file.get("id").asText())
                .toList();
    }

    private static Reply remove(String file) {
        return Banked.API.sendJson("DELETE", "/bank-files/" + file, "");
    }
}
