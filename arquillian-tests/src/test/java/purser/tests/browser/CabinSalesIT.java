package purser.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.booking.ScriptedRelay;
import purser.tests.booking.Voyage;
import purser.tests.support.Accounts;
import purser.tests.support.Build;
import purser.tests.support.Database;
import purser.tests.support.Suite;

/** What a clerk is told when a sale goes wrong, and how mistakes are corrected. */
@ArquillianTest
@Tag("once")
class CabinSalesIT {

    private static final String AGREE = "Yes, that is what I mean";
    private static final Path SCREENSHOTS = Build.emptyFolder("cabin-sales");

    private final Accounts accounts = new Accounts();
    private final String guest = accounts.funded("EUR", "5000");
    private final Browser browser = Browser.as("operator");

    private Browser pick(Voyage voyage, String cabin) {
        return browser.open("cruise.xhtml?code=" + voyage.cruise()).tick(cabin).fill("Paying account", guest);
    }

    private void inspect(String name) throws IOException {
        assertThat(Axe.violations(browser)).as(name).isEmpty();
        browser.photograph(SCREENSHOTS.resolve(name + ".png"));
        assertThat(browser.width(Browser.PHONE)
                        .photograph(SCREENSHOTS.resolve(name + "-phone.png"))
                        .clipped())
                .isEmpty();
        browser.width(Browser.DESKTOP);
    }

    @Test
    void losingACabinNeverLooksLikeASaleAndLeavesNoCabinPicked() throws IOException {
        Voyage voyage = Voyage.of(100);
        for (int width : List.of(Browser.PHONE, Browser.DESKTOP)) {
            browser.width(width);
            pick(voyage, "97");
            String rival =
                    voyage.book(97, accounts.withOverdraft("EUR")).expect(201).field("id");

            assertThat(browser.press("Book and pay").refusal()).contains("Cabin 97", "is already booked");
            assertThat(browser.texts(".alert-success, .cabin :checked")).isEmpty();
            browser.photograph(SCREENSHOTS.resolve("lost-" + width + ".png"));

            Voyage.cancel(rival).expect(200);
            assertThat(browser.press("Book and pay").refusal()).contains("Pick a cabin");
        }
        assertThat(accounts.balance(guest)).isEqualTo("5000.00");
    }

    @Test
    void aClerkWhoSawTheOldFareIsToldTheNewOneBeforeAnyoneIsCharged() {
        Voyage voyage = Voyage.of(1);
        pick(voyage, "1").fill("Email", "nobody");
        voyage.change(Map.of("fare", "1200.5")).expect(200);

        browser.press("Book and pay").fill("Email", "");
        assertThat(browser.press("Book and pay").refusal()).contains("now costs 1,200.50 EUR, not 100.00 EUR");
        assertThat(accounts.balance(guest)).isEqualTo("5000.00");

        assertThat(browser.press("Book and pay").text()).contains("booked and paid", "1,200.50");
    }

    @Test
    void aCruiseThatHasLeftTakesNoMoneyHoweverLateItsSalesCloseAndCancellingWarns() {
        Voyage voyage = Voyage.of(2);
        String booking = voyage.book(2, guest).expect(201).field("id");
        assertThat(browser.open("booking.xhtml?id=" + booking).ask("Cancel booking"))
                .doesNotContain("left on");

        pick(voyage, "1");
        voyage.change(Map.of("salesClose", "2020-06-01T10:00:00Z")).expect(200);
        assertThat(browser.press("Book and pay").refusal()).contains("closed at 2020-06-01 10:00:00 UTC");

        voyage.change(Map.of("salesClose", "2999-01-01T00:00:00Z")).expect(200);
        pick(voyage, "1");
        voyage.change(Map.of("departs", "2020-06-30")).expect(200);
        assertThat(browser.press("Book and pay").refusal()).contains("left on 2020-06-30");
        assertThat(browser.text()).contains("departed").doesNotContain("Paying account");
        assertThat(voyage.bookings()).isOne();

        assertThat(browser.open("booking.xhtml?id=" + booking).ask("Cancel booking"))
                .contains("This cruise left on 2020-06-30");
    }

    @Test
    void aCruiseIsCorrectedAndRemovedAndItsSalesNeverCloseAfterItLeaves() throws IOException {
        Voyage voyage = Voyage.of(2);
        String code = Accounts.unique("ISLES");
        browser.open("new/cruise.xhtml?ship=" + voyage.ship())
                .fill("Code", code)
                .fill("Name", "Iles")
                .fill("Departs", "2999-06-30")
                .fill("Sales close", "2999-07-01T00:00")
                .fill("Revenue account", voyage.revenue())
                .fill("Fare", "32");
        assertThat(browser.press("Add cruise").refusal()).contains("after the cruise has left on 2999-06-30");
        browser.fill("Sales close", "").press("Add cruise");

        accounts.api().patch("/cruises/" + code, Map.of("name", "Isles")).expect(200);
        assertThat(browser.fill("Fare", "1,320.00")
                        .fill("Departs", "2999-07-15")
                        .press("Save cruise")
                        .text())
                .contains("The cruise is saved", "Isles", "1,320.00 EUR", "2999-07-15 00:00:00 UTC");
        inspect("cruise");
        browser.fill("Sales close", "2999-07-16T09:00").press("Save cruise");
        assertThat(browser.noteOn("Sales close", 0)).contains("after the cruise has left on 2999-07-15");

        assertThat(browser.fill("Beds", "-1").press("Show").refusal()).contains("“Beds” must not be negative");
        assertThat(browser.confirm("Remove cruise").text()).contains("Cruise " + code + " is removed");
        accounts.api().get("/cruises/" + code).expect(404);
    }

    @Test
    void cabinsAndPassengersAreShownAsUnderstoodBeforeTheyAreSaved() throws IOException {
        String ship = Accounts.unique("SHIP");
        browser.open("new/ship.xhtml")
                .fill("Code", ship)
                .fill("Name", "Tern")
                .fill("Capacity", "9")
                .fill("Tonnage", "310")
                .fill("Cabins", "201 to 203");
        assertThat(browser.press("Add ship").refusal()).contains("read as 3 cabins: 201, 202, 203.");
        browser.tick(AGREE).fill("Cabins", "201 to 203, Owner Suite");
        assertThat(browser.press("Add ship").refusal()).contains("4 cabins: 201, 202, 203, Owner-Suite.");
        accounts.api().get("/ships/" + ship).expect(404);
        inspect("cabins");
        assertThat(browser.tick(AGREE).press("Add ship").texts(".cabin"))
                .hasSize(4)
                .endsWith("Owner-Suite\n2 beds");

        Voyage voyage = Voyage.of(1);
        pick(voyage, "1").fill("Paying account", "NOBODY").fill("Passengers", "Ann Lee, Bob Lee");
        assertThat(browser.press("Book and pay").refusal()).contains("2 passengers: “Ann Lee”, “Bob Lee”.");
        inspect("passengers");
        browser.tick(AGREE).press("Book and pay").fill("Paying account", guest);
        assertThat(browser.press("Book and pay").text()).contains("booked and paid", "Ann Lee\nBob Lee");
    }

    @Test
    void tooLittleRoomForThoseWhoAreBookedIsSavedOnlyAfterAWarning() throws IOException {
        Voyage voyage = Voyage.of(2);
        voyage.bookFor(2, guest, "Ann", "Bob", "Cy").expect(201);
        browser.open("ship.xhtml?code=" + voyage.ship());

        assertThat(browser.fill("Capacity", "3").press("Save ship").text()).contains("The ship is saved");
        assertThat(browser.fill("Capacity", "2").press("Save ship").refusal())
                .contains("too small", "3 passengers on " + voyage.cruise());
        assertThat(accounts.api().get("/ships/" + voyage.ship()).field("capacity"))
                .isEqualTo("3");
        inspect("capacity");
        browser.tick(AGREE).press("Save ship");
        assertThat(browser.fill("Cabins", "1-2")
                        .fill("Beds in each", "2")
                        .press("Save cabins")
                        .refusal())
                .contains("3 passengers in cabin 2");

        assertThat(browser.open("cruise.xhtml?code=" + voyage.cruise()).text())
                .contains("has 3 passengers, and its ship takes only 2")
                .doesNotContain("Remove cruise");
    }

    @Test
    void aBookingShowsThatItsMailFailedOrWaitsAndCanBeCorrected() throws IOException {
        String typo = Accounts.unique("typo") + "@example.test";
        String page;
        try (ScriptedRelay relay = new ScriptedRelay()) {
            relay.answer(ScriptedRelay.Step.RCPT, typo, "550 5.1.1 <b>No such user</b>");
            relay.listen(Suite.SMTP_PORT);
            page = "booking.xhtml?id="
                    + Voyage.of(1)
                            .bookWith(1, guest, Map.of("email", typo, "passengers", List.of("de Wit, Ann", "Bob Le")))
                            .field("id");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> Database.ledger()
                            .strings("select state from mail where recipient = ?", typo)
                            .contains("FAILED"));
        }
        assertThat(browser.open(page).text()).contains("refused the confirmation", "550 5.1.1 <b>No such user</b>");
        inspect("booking");
        assertThat(browser.press("send it again").find("#resend").getText()).contains(typo);
        assertThat(Browser.as("viewer").open(page).text())
                .contains("refused the confirmation")
                .doesNotContain("550", "Correct");

        Browser clerk = Browser.as("operator").open(page);
        clerk.fill("Passengers", clerk.value("Passengers") + "e").fill("Email", "right-" + typo);
        assertThat(clerk.press("Save booking").text())
                .contains("The booking is saved", "de Wit, Ann\nBob Lee", "right-" + typo)
                .doesNotContain("refused");
        assertThat(clerk.find("#mail").getText()).startsWith("waiting");
        assertThat(clerk.confirm("Cancel booking").find("#mail").getText()).startsWith("withdrawn");
    }
}
