package purser.tests.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import purser.tests.banking.Banked;
import purser.tests.booking.Voyage;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Database;
import purser.tests.support.Program;

/** The things that wrong-forms.txt names in braces, in states that draw every form. */
final class FormFixtures implements AutoCloseable {

    /** Before anything that another test posts. */
    private static final String CLOSED = "1900-01-01";

    private final Map<String, String> things = new HashMap<>(Map.of("long", "x".repeat(1001)));
    private final Accounts accounts = new Accounts();
    private final Api api = accounts.api().keyed();
    private final String payer = keep("payer", accounts.funded("EUR", "5000"));
    private final String payee = keep("payee", accounts.open("EUR"));

    /** The browser's session gets the uploads. */
    FormFixtures(Browser browser, Path folder) throws IOException {
        accountsAndClients();
        payments();
        passages();
        bank(browser, folder);
        imports(browser, folder);
        Api.as("admin").post("/closings", Map.of("through", CLOSED)).expect(201);
    }

    String fill(String text) {
        return Pattern.compile("\\{(\\w+)}")
                .matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(Objects.requireNonNull(things.get(name.group(1)), text)));
    }

    @Override
    public void close() {
        Api.as("admin").sendJson("DELETE", "/closings/" + CLOSED, "").expect(200);
        // The mail never went to a server, and another test counts what has failed.
        Database.ledger().update("delete from mail where recipient = ?", payer + "@example.test");
    }

    private void accountsAndClients() {
        keep("unused", accounts.open("EUR"));
        accounts.transfer(keep("overdrawn", accounts.withOverdraft("EUR")), payee, "1200.5")
                .expect(201);
        api.patch("/accounts/" + keep("frozen", accounts.open("EUR")), Map.of("frozen", true, "tradingEnabled", true))
                .expect(200);
        keep("client", Program.operator().code());
        Program disabled = Program.operator();
        disabled.change(Map.of("disabled", true)).expect(200);
        keep("disabled", disabled.code());
    }

    private void payments() {
        Map<String, String> euro = Map.of("from", payer, "to", payee, "amount", "1");
        keep("transfer", create("/transfers", euro));
        keep("hold", create("/holds", euro));
        api.post("/holds/" + keep("released", create("/holds", euro)) + "/release")
                .expect(200);
        keep("proposal", create("/proposals", euro));
        api.post("/proposals/" + keep("rejected", create("/proposals", euro)) + "/rejection")
                .expect(200);
    }

    private void passages() {
        Voyage voyage = Voyage.of(100);
        keep("ship", voyage.ship());
        keep("cruise", voyage.cruise());
        keep("unbooked", Voyage.of(1).cruise());
        keep("booking", create("/bookings", voyage.order(1, payer, payer + "@example.test")));
        Voyage.cancel(keep("cancelled", create("/bookings", voyage.order(2, payer))))
                .expect(200);
        Database ledger = Database.ledger();
        ledger.update("update mail set state = 'FAILED' where recipient = ?", payer + "@example.test");
        keep("mail", "" + ledger.number("select id from mail where recipient = ?", payer + "@example.test"));
    }

    private void bank(Browser browser, Path folder) throws IOException {
        Banked bank = Banked.open();
        keep("bank", bank.code());
        long transfer = bank.book("2024-03-01|120|Dues");
        String statement = bank.statement("0", "2024-03-02|120|BERG", "2024-03-03|-4|Fee");
        api.upload("/imports/statement?account=" + bank.code(), statement).expect(200);
        long[] lines = api.get("/bank-lines?account=" + bank.code()).items().stream()
                .mapToLong(line -> line.get("id").asLong())
                .sorted()
                .toArray();
        create(
                "/matches",
                Map.of("account", bank.code(), "lines", new long[] {lines[0]}, "transfers", new long[] {transfer}));
        keep("matched", "" + lines[0]);
        keep("line", "" + lines[1]);
        browser.open("new/statement.xhtml?account=" + bank.code())
                .attach(Files.writeString(folder.resolve("statement.sta"), statement))
                .press("Preview");
        keep("statement", idOnThePage(browser));
    }

    private void imports(Browser browser, Path folder) throws IOException {
        String journal = "entry,date,account,amount,memo\n1,2020-02-01,%s,-1,%3$s\n1,2020-02-01,%s,1,%3$s\n";
        String posted = journal.formatted(payer, payee, "Posted");
        keep(
                "import",
                api.upload("/imports/journal?source=" + payer, posted)
                        .expect(200)
                        .field("id"));
        keep("twice", preview(browser, Files.writeString(folder.resolve("twice.csv"), posted)));
        keep(
                "upload",
                preview(browser, Files.writeString(folder.resolve("new.csv"), journal.formatted(payee, payer, "New"))));
        keep(
                "nonsense",
                Files.writeString(folder.resolve("nonsense.csv"), "a,b\n1,2\n").toString());
    }

    private String preview(Browser browser, Path file) {
        return idOnThePage(browser.open("new/import.xhtml?subject=journal")
                .fill("Source", payee)
                .attach(file)
                .press("Preview")
                .waitForWork());
    }

    private static String idOnThePage(Browser browser) {
        return browser.strings("return [new URLSearchParams(location.search).get('id')]")
                .get(0);
    }

    private String create(String path, Map<String, ?> order) {
        return api.post(path, order).expect(201).field("id");
    }

    private String keep(String name, String value) {
        things.put(name, value);
        return value;
    }
}
