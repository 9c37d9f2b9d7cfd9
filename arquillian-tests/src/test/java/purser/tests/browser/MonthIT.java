package purser.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import purser.tests.support.Build;
import purser.tests.support.EarVariant;
import purser.tests.support.Users;
import purser.tests.support.Visitor;

/** A bakery's first month, from an empty ledger to its reports. It needs a ledger of its own, since it closes the books. */
@ArquillianTest
@Tag("once")
class MonthIT {
    private static final String BANK = "assets:bank";
    private static final String STATEMENT = """
            Tag,Was,amount,balance
            2024-03-04,CARD TAKINGS,1200.00,6200.00
            2024-03-06,HOTEL NORD INV-1,850.50,7050.50
            2024-03-08,MILL AND SONS FLOUR,-430.25,6620.25
            2024-03-28,RENT MARCH,-2000.00,4620.25
            2024-03-31,ACCOUNT FEE,-9.90,4610.35
            """;

    private final EarVariant purser = new EarVariant("month");
    private final Path pictures = Build.emptyFolder("month");
    private final Browser browser = new Browser(purser.uri());
    private int steps;

    @TempDir
    Path folder;

    @Test
    void aNewUserKeepsAWholeMonthAndItsReportsAreRight() throws IOException {
        try (purser) {
            purser.deploy();
            signIn("admin");
            openAccounts();
            sellAndImport();
            proposeTheRent();
            importTheStatement();
            approveAsASecondPerson();
            correctASale();
            reconcile();
            closeAndReport();
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    private void openAccounts() throws IOException {
        assertThat(look().text()).contains("The ledger is empty");
        browser.press("Open an account").fill("Currency", "EUR");
        open(BANK, "Current account", "ASSET");
        browser.fill("Approval above", "1000").press("Save threshold").press("Open another account");
        open("equity:owner", "Owner's capital", "EQUITY");
        look().press("Open another account");
        open("income:sales", "Sales", "INCOME");
        assertThat(browser.press("Transfer").value("From account")).isEqualTo("income:sales");
        importFile("accounts", """
                code,name,currency,type
                assets:savings,Savings,EUR,asset
                expenses:flour,Flour,EUR,expense
                expenses:rent,Rent,EUR,expense
                expenses:fees,Bank fees,EUR,expense
                """, 4);
    }

    private void sellAndImport() throws IOException {
        transfer("equity:owner", BANK, "5,000.00", "2024-03-20", "Capital, booked late")
                .press("Post transfer");
        transfer("income:sales", BANK, "1200", "2024-03-03", "Card takings").press("Post transfer");
        look();
        importFile("transfers", """
                reference,date,from,to,amount,memo
                INV-1,2024-03-05,income:sales,assets:bank,805.50,Hotel Nord
                BILL-1,2024-03-07,assets:bank,expenses:flour,430.25,Mill and Sons
                BILL-2,2024-03-30,assets:bank,expenses:flour,120.00,Cheque for yeast
                """, 3);
    }

    private void proposeTheRent() throws IOException {
        transfer(BANK, "expenses:rent", "2000", "2024-03-27", "Rent for March").press("Post transfer");
        assertThat(look().noteOn("Amount", 0)).contains("second person");
        assertThat(browser.press("Propose for approval").text()).contains("Someone else must approve");
        assertThat(menu("Proposals").press("Propose a transfer").texts("main [type=submit]"))
                .startsWith("Propose for approval")
                .doesNotContain("Post transfer");
    }

    /** First into the wrong account. */
    private void importTheStatement() throws IOException {
        for (String account : new String[] {"assets:savings", BANK}) {
            preview(account, STATEMENT);
            look().fill("Tag", "date").fill("Was", "text").press("Preview again");
            assertThat(browser.text()).contains("-2,000.00", "-9.90");
            assertThat(look().press("Import").text()).contains("Imported 5 new lines for " + account);
            if (!account.equals(BANK)) {
                look().press("Wrong account or file?");
                assertThat(look().confirm("Remove").text()).contains("is removed", "has no bank statement");
            }
        }
        preview(BANK, "Tag,Was,amount,balance\n2024-04-02,CARD TAKINGS,75.00,4685.35\n");
        assertThat(browser.text()).as("with the headings of the last file").contains("Preview: 1 new line");

        menu("Closings").fill("Last day to close", "2024-03-31").press("Close the books");
        assertThat(look().texts(".attention li"))
                .containsExactly(
                        "assets:bank is not reconciled with the bank through 2024-03-31",
                        "1 pending proposal dated through 2024-03-31 cannot be approved once that day is closed");
        assertThat(browser.find("#closed").getText()).isEqualTo("Nothing yet");
    }

    private void approveAsASecondPerson() throws IOException {
        browser.press("Sign out");
        signIn("operator");
        assertThat(look().texts(".attention li")).contains("5 bank lines to match");
        browser.leaving(() -> browser.click("#pending tbody a"));
        assertThat(look().confirm("Approve").text()).contains("The transfer is posted");
    }

    /** The hotel paid 850.50, and two digits were swapped. */
    private void correctASale() throws IOException {
        browser.open("search.xhtml?q=INV-1").leaving(() -> browser.click("#found-transfers tbody a"));
        browser.fill("Date of the reversal", "2024-03-05").confirm("Reverse transfer");
        look();
        transfer("income:sales", BANK, "850.50", "2024-03-05", "Hotel Nord").press("Post transfer");
    }

    private void reconcile() throws IOException {
        menu("Bank");
        look().press("Match");
        assertThat(look().press("Accept all unambiguous").text()).contains("4 of 5 lines");
        browser.press("Post or match by hand");
        look().fill("Other account", "expenses:fees").press("Post and match");
        look().press("Report");
        assertThat(look().texts("#figures strong, h2 .state")).containsExactly("open", "5,000.00 EUR");
        browser.press("Post the opening balance");
        assertThat(Stream.of("To account", "Amount", "Date").map(look()::value))
                .containsExactly(BANK, "5000.00", "2024-03-03");

        menu("Bank").press("Report").press("It is in the opening balance");
        assertThat(look().texts("h2 .state, #figures .money"))
                .containsExactly("reconciled", "4,610.35 EUR", "0.00 EUR", "-120.00 EUR", "4,490.35 EUR", "0.00 EUR");
        assertThat(Visitor.at(purser.uri(), "viewer")
                        .get(browser.control("Download as CSV").getDomAttribute("href"))
                        .expect(200)
                        .text())
                .contains("2024-03-30,-120.00,Cheque for yeast", "bankBalance,,,4610.35", "unexplained,,,0.00");
    }

    private void closeAndReport() throws IOException {
        browser.press("Sign out");
        signIn("admin");
        menu("Closings").fill("Last day to close", "2024-03-31").press("Close the books");
        assertThat(look().find("#closed").getText()).isEqualTo("2024-03-31");

        browser.press("Balance sheet");
        assertThat(look().texts(".is-total"))
                .contains("Total assets\t4,490.35", "Liabilities, equity and earnings\t4,490.35");
        menu("Closings").press("Income statement of the month");
        assertThat(look().texts(".is-total"))
                .containsExactly(
                        "Total income\t2,050.50",
                        "Total expenses\t2,560.15",
                        "Earnings: income less expenses\t-509.65");
        menu("Exports and checks").press("Reconcile now");
        menu("Dashboard");
        assertThat(look().texts(".attention li")).isEmpty();
    }

    private void signIn(String user) {
        browser.open("").signIn(user, Users.password(user));
    }

    private Browser menu(String entry) {
        return browser.leaving(() -> browser.driver()
                .executeScript(
                        "[...document.querySelectorAll('#menu a')].find(a => a.textContent === arguments[0]).click()",
                        entry));
    }

    private void open(String code, String name, String type) {
        browser.fill("Code", code).fill("Name", name).fill("Type", type).press("Open account");
    }

    private Browser transfer(String from, String to, String amount, String date, String memo) {
        return menu("Dashboard")
                .press("New transfer")
                .fill("From account", from)
                .fill("To account", to)
                .fill("Amount", amount)
                .fill("Date", date)
                .fill("Memo", memo);
    }

    private void importFile(String subject, String rows, int count) throws IOException {
        menu("Import")
                .fill("The file holds", subject)
                .attach(Files.writeString(folder.resolve(subject + ".csv"), rows))
                .press("Preview")
                .waitFor("Preview: " + count + " new rows");
        look().press("Import").waitFor("Imported " + count + " new rows");
    }

    private void preview(String account, String rows) throws IOException {
        menu("Bank")
                .press("Import a statement")
                .fill("Account", account)
                .attach(Files.writeString(folder.resolve("statement.csv"), rows))
                .press("Preview");
    }

    private Browser look() throws IOException {
        return browser.photograph(pictures.resolve("%02d.png".formatted(++steps)));
    }
}
