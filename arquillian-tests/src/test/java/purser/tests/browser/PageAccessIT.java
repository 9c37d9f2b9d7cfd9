package purser.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.support.Accounts;
import purser.tests.support.Race;
import purser.tests.support.Reply;
import purser.tests.support.Suite;
import purser.tests.support.Visitor;

/** Who may see and send what. These need no browser. */
@ArquillianTest
@Tag("once")
class PageAccessIT {

    private static final String TRANSFER = "new/transfer.xhtml";
    private static final List<String> FOR_VIEWERS = List.of(
            "account.xhtml",
            "accounts.xhtml",
            "audit.xhtml",
            "bank.xhtml",
            "bank-files.xhtml",
            "bank-line.xhtml",
            "bank-lines.xhtml",
            "bank-report.xhtml",
            "booking.xhtml",
            "bookings.xhtml",
            "books.xhtml",
            "closings.xhtml",
            "reports.xhtml",
            "search.xhtml",
            "trade.xhtml",
            "cruise.xhtml",
            "cruises.xhtml",
            "hold.xhtml",
            "holds.xhtml",
            "import.xhtml",
            "imports.xhtml",
            "proposal.xhtml",
            "proposals.xhtml",
            "index.xhtml",
            "manifest.xhtml",
            "positions.xhtml",
            "ship.xhtml",
            "ships.xhtml",
            "trades.xhtml",
            "transfer.xhtml",
            "transfers.xhtml",
            "download/balances.csv",
            "account-suggestions",
            "api.html");

    private final Accounts accounts = new Accounts();

    @Test
    void everyPageIsClassifiedAndKeepsOutLowerRoles() throws IOException {
        List<Visitor> rising = Stream.of("stranger", "viewer", "operator", "admin")
                .map(Visitor::as)
                .toList();
        Visitor nobody = new Visitor(Suite.purser());
        for (String page : Stream.concat(Site.pages().stream(), FOR_VIEWERS.stream())
                .distinct()
                .filter(page -> !page.equals("sign-in.xhtml"))
                .toList()) {
            int lowest = page.startsWith("admin/") ? 3 : page.startsWith("new/") || page.equals("mail.xhtml") ? 2 : 1;
            assertThat(lowest > 1 || FOR_VIEWERS.contains(page))
                    .as(page + " is classified")
                    .isTrue();
            assertThat(nobody.get(page).text()).as(page).contains("j_security_check");
            for (int role = 0; role < rising.size(); role++) {
                // A page about one thing answers 400 or 404 when its address names none.
                assertThat(rising.get(role).get(page).status())
                        .as(page + " for role " + role)
                        .isIn(role < lowest ? List.of(403) : List.of(200, 400, 404));
            }
        }
        rising.get(1).get("faces/admin/policy.xhtml").expect(404);
    }

    @Test
    void aViewerIsOfferedNoChangeAndCannotSendOne() {
        String payee = accounts.open("EUR");
        String page = "transfer.xhtml?id="
                + accounts.transfer(accounts.withOverdraft("EUR"), payee, "5").field("id");
        Visitor viewer = Visitor.as("viewer");
        assertThat(viewer.get(page).text()
                        + viewer.get("account.xhtml?code=" + payee).text())
                .doesNotContain("type=\"submit\"", "/new/", "/admin/");

        Map<String, String> reversal = Visitor.as("operator").form(page, "Reverse transfer");
        reversal.put("token", viewer.hiddenFields(page).get("token"));

        assertThat(viewer.post(page, reversal).expect(403).text()).contains("Your role does not allow this");
        assertThat(accounts.balance(payee)).isEqualTo("5.00");
    }

    @Test
    void onlyAnAdminIsOfferedAClosingOrCanSendOne() {
        Visitor operator = Visitor.as("operator");
        assertThat(operator.get("closings.xhtml").text()).doesNotContain("type=\"submit\"");
        Map<String, String> closing = Visitor.as("admin").form("closings.xhtml", "Close the books");
        closing.put("token", operator.hiddenFields("closings.xhtml").get("token"));
        closing.put("close:date", "1900-01-01");
        operator.post("closings.xhtml", closing).expect(403);
    }

    @Test
    void aFormNeedsItsOwnSessionsTokenInAPost() {
        String payee = accounts.open("EUR");
        Visitor operator = Visitor.as("operator");
        Map<String, String> form = transferTo(operator, payee);

        operator.get(TRANSFER + "?" + Visitor.encoded(form)).expect(403);
        assertThat(Visitor.as("operator").post(TRANSFER, form).expect(403).text())
                .contains("nothing was done", payee);
        String token = form.remove("token");
        operator.post(TRANSFER, form).expect(403);
        operator.post("sign-out", Map.of()).expect(403);
        assertThat(accounts.balance(payee)).isEqualTo("0.00");

        form.put("token", token);
        operator.post(TRANSFER, form).expect(302);
    }

    @Test
    void oneFormPostsOnceAtOnceAndAfterANewSignIn() {
        String payee = accounts.open("EUR");
        Visitor operator = Visitor.as("operator");
        Map<String, String> form = transferTo(operator, payee);

        List<String> pages =
                Race.run(6, click -> operator.post(TRANSFER, form).expect(302).header("Location"));
        Visitor later = Visitor.as("operator");
        form.put("token", later.hiddenFields(TRANSFER).get("token"));

        assertThat(pages).containsOnly(later.post(TRANSFER, form).expect(302).header("Location"));
        form.put("transfer:amount", "11");
        assertThat(later.post(TRANSFER, form).expect(422).text()).contains("sent before with other values");
        assertThat(accounts.balance(payee)).isEqualTo("10.00");
    }

    @Test
    void goingBackOverARefusalDoesNotPostAgain() {
        String payer = accounts.open("EUR");
        String payee = accounts.open("EUR");
        Visitor operator = Visitor.as("operator");
        Map<String, String> first = transferTo(operator, payee);
        first.put("transfer:from", payer);

        for (int round = 0; round < 2; round++) {
            Reply refused = operator.post(TRANSFER, first).expect(422);
            accounts.transfer(accounts.withOverdraft("EUR"), payer, "10").expect(201);
            Map<String, String> again = new HashMap<>(first);
            again.putAll(Visitor.hiddenFields(refused));
            operator.post(TRANSFER, again).expect(302);
        }

        assertThat(accounts.balance(payee)).isEqualTo("10.00");
    }

    @Test
    void aSettingFromAnOlderPageStillTakesEffect() {
        String code = accounts.open("EUR");
        String page = "account.xhtml?code=" + code;
        Visitor operator = Visitor.as("operator");
        Map<String, String> freeze = operator.form(page, "Freeze");
        freeze.keySet().removeAll(List.of("rename", "classify", "turn", "labels", "limit", "overdraft", "allow"));
        operator.post(page, freeze).expect(302);
        accounts.api().patch("/accounts/" + code, Map.of("frozen", false)).expect(200);

        operator.post(page, freeze).expect(302);

        assertThat(accounts.api().get("/accounts/" + code).field("frozen")).isEqualTo("true");
    }

    @Test
    void aDoubleClickOpensOneAccountAndShowsNoError() {
        Visitor operator = Visitor.as("operator");
        Map<String, String> form = operator.form("new/account.xhtml", "Open account");
        form.putAll(
                Map.of("account:code", Accounts.unique("TWICE"), "account:name", "Twice", "account:currency", "EUR"));

        assertThat(Race.run(2, click -> operator.post("new/account.xhtml", form).status()))
                .containsOnly(302);
    }

    @Test
    void pagesCarryAPolicyAndASafeCookie() {
        Reply signIn = new Visitor(Suite.purser()).get("accounts.xhtml");
        assertThat(signIn.header("Set-Cookie")).containsIgnoringCase("HttpOnly").contains("SameSite=Lax");

        Visitor viewer = Visitor.as("viewer");
        for (Reply page : List.of(
                signIn,
                viewer.get("accounts.xhtml"),
                viewer.get("admin/policy.xhtml"),
                viewer.get("account.xhtml?code=NOBODY").expect(404))) {
            assertThat(page.header("Content-Security-Policy"))
                    .contains("default-src 'self'", "frame-ancestors 'none'")
                    .doesNotContain("unsafe");
            assertThat(page.header("Cache-Control")).contains("no-store");
        }
    }

    @Test
    void aBadAddressIsExplainedAndADownloadFollowsItsPeriod() {
        String code = accounts.funded("EUR", "12.50");
        Visitor viewer = Visitor.as("viewer");

        assertThat(viewer.get("transfer.xhtml?id=x").expect(400).text()).contains("“Id” must be a whole number");
        assertThat(viewer.get("audit.xhtml?after=x").expect(200).text()).contains("is not one that this list gave out");
        assertThat(viewer.get("download/statement.csv?code=" + code).expect(200).text())
                .contains("12.50");
        assertThat(viewer.get("download/statement.csv?to=2001-01-01&code=" + code)
                        .expect(200)
                        .text())
                .hasLineCount(1);
        viewer.get("download/statement.csv?code=NOBODY").expect(404);
        assertThat(viewer.get("download/statement.csv?since=2001-01-01&through=2001-03-31&code=" + code)
                        .header("Content-Disposition"))
                .endsWith("\"statement-" + code + "-2001-01-01-to-2001-03-31.csv\"");
        assertThat(viewer.get("download/balances.csv?through=2001-01-01")
                        .expect(200)
                        .text())
                .contains(code + ",EUR,0.00");
        assertThat(viewer.get("download/accounts.csv").expect(200).text()).contains(code);
    }

    private Map<String, String> transferTo(Visitor visitor, String payee) {
        Map<String, String> form = visitor.form(TRANSFER, "Post transfer");
        form.putAll(
                Map.of("transfer:from", accounts.withOverdraft("EUR"), "transfer:to", payee, "transfer:amount", "10"));
        return form;
    }
}
