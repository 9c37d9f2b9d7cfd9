package purser.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import purser.tests.support.Build;
import purser.tests.support.Suite;

/** Sends every form wrongly, as wrong-forms.txt says, and looks for the refusal. -Dpurser.screenshots=true saves each. */
@ArquillianTest
@Tag("once")
class EveryFormIT {

    private record Window(String name, int width, int height) {}

    private static final List<Window> WINDOWS =
            List.of(new Window("desktop", Browser.DESKTOP, 800), new Window("phone", Browser.PHONE, 640));

    /** A place in a list, a time for programs, a name from the API, or an amount with one decimal. */
    private static final String RAW = "\\[\\d+]|\\d\\dT\\d\\d:|\\b[a-z]+[A-Z][a-z]+\\b|\\d\\.\\d\\b";

    private static final String FORM = """
            const id = arguments[0];
            const form = document.querySelector(`form[id="${id}"], form[action$="/${id}"], form[class~="${id}"]:not([action])`);
            """;

    private static final String FILL_AND_SEND = FORM + """
            for (const [name, value] of Object.entries(arguments[1])) {
              const field = [...form.elements].find((each) => each.name?.replace(/.*:/, '') === name);
              if (name === '?') {
                form.setAttribute('action', `?${value}`);
              } else {
                field.add?.(new Option(value, value));
                Object.assign(field, { value, checked: true });
              }
            }
            form.requestSubmit(form.querySelector('[type=submit], button:not([type])'));""";

    private final SoftAssertions softly = new SoftAssertions();

    @Test
    void everyFormInTheSourceIsListed() throws IOException {
        assertThat(WrongForm.all().stream().map(WrongForm::name).distinct())
                .as("the forms in wrong-forms.txt")
                .containsExactlyInAnyOrderElementsOf(Site.forms());
    }

    @Test
    void everyRefusalIsInTheWindowAndHasTheFocus(@TempDir Path folder) throws IOException {
        Path screenshots = Build.emptyFolder("refusals");
        Browser browser = Browser.as("admin");
        try (FormFixtures fixtures = new FormFixtures(browser, folder)) {
            for (WrongForm listed : WrongForm.all()) {
                if (!listed.isExcused()) {
                    WrongForm form = listed.with(fixtures::fill);
                    send(form.name().startsWith("sign-in") ? new Browser(Suite.purser()) : browser, form, screenshots);
                }
            }
        }
        softly.assertAll();
    }

    private void send(Browser browser, WrongForm form, Path screenshots) throws IOException {
        for (Window window : WINDOWS) {
            String name = form.name() + " on a " + window.name();
            browser.size(window.width(), window.height());
            // A form that came back is sent again from where it is, which saves a page.
            if (window.equals(WINDOWS.get(0)) || !isDrawn(browser, form)) {
                browser.open(form.address());
            }
            assertThat(isDrawn(browser, form))
                    .as(name + " is on " + form.address())
                    .isTrue();
            Map<String, String> typed = form.typed();
            if (typed.containsKey("file")) {
                browser.attach(Path.of(typed.remove("file")));
            }
            browser.leaving(() -> browser.driver().executeScript(FILL_AND_SEND, form.id(), typed));
            softly.check(() -> {
                assertThat(browser.waitForWork().refusal())
                        .as(name)
                        .contains(form.says())
                        .matches("(?s)[\\p{Lu}“\"].*[.?]")
                        .doesNotContainPattern(RAW);
                assertThat(browser.focusedField()).as("the focus of " + name).isEqualTo(form.focus());
            });
            if (Boolean.getBoolean("purser.screenshots")) {
                browser.photographWindow(screenshots.resolve(name.replaceAll("\\W+", "-") + ".png"));
            }
        }
    }

    private static boolean isDrawn(Browser browser, WrongForm form) {
        return Boolean.TRUE.equals(browser.driver().executeScript(FORM + "return form !== null", form.id()));
    }
}
