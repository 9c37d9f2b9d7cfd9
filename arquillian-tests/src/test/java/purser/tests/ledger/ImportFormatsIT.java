package purser.tests.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Test;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Reply;

/** The file reader's formats and options, through the deployed API. Its own rules have unit tests. */
@ArquillianTest
class ImportFormatsIT {
    private static final String IMPORT = "/imports/transfers";

    private final Api api = Api.as("operator");
    private final Accounts accounts = new Accounts();

    private String row(String currency, String to, String rest) {
        return Accounts.unique("ref") + ";" + accounts.withOverdraft(currency) + ";" + to + ";" + rest;
    }

    private static String file(String row) {
        return "reference;from;to;amount;memo\n" + row;
    }

    @Test
    void aWorkbookPostsAndItsRepeatAsTextIsSkipped() throws Exception {
        String to = accounts.open("EUR");
        String text = file(row("EUR", to, "1.234,50;Rent"));

        api.upload(IMPORT, "application/octet-stream", workbook(text)).expect(200);

        assertThat(api.upload(IMPORT, text).expect(200).field("skipped")).isEqualTo("1");
        assertThat(accounts.balance(to)).isEqualTo("1234.50");
    }

    @Test
    void theDecimalOptionSettlesAnAmbiguousAmount() {
        String to = accounts.open("KWD");
        String text = file(row("KWD", to, "1,234"));

        assertThat(api.upload(IMPORT, text).expect(422, "import-refused").text())
                .contains("decimal=comma");
        api.upload(IMPORT + "?decimal=comma", text).expect(200);

        assertThat(accounts.balance(to)).isEqualTo("1.234");
    }

    @Test
    void theEncodingOptionSettlesACodePage() throws Exception {
        String to = accounts.open("EUR");
        byte[] bytes = file(row("EUR", to, "5;Dvořák")).getBytes("windows-1250");

        api.upload(IMPORT, "text/csv", bytes).expect(422, "import-refused");
        api.upload(IMPORT + "?encoding=windows-1250", "text/csv", bytes).expect(200);

        assertThat(api.get("/accounts/" + to + "/entries").text()).contains("Dvořák");
    }

    @Test
    void tooManyRowsAreRefusedByName() {
        Reply reply = api.upload(IMPORT, file("r;a;b;1\n".repeat(200_001)));

        assertThat(reply.expect(413).text()).contains("200,000 rows");
    }

    private static byte[] workbook(String text) throws IOException {
        String rows = text.lines()
                .map(line -> Arrays.stream(line.split(";"))
                        .map(value -> "<c t='inlineStr'><is><t>" + value + "</t></is></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining());
        Map<String, String> parts = Map.of(
                "_rels/.rels", "<Relationship Id='w' Type='officeDocument' Target='book.xml'/>",
                "_rels/book.xml.rels", "<Relationship Id='s' Type='worksheet' Target='sheet.xml'/>",
                "book.xml", "<sheet name='One' id='s'/>",
                "sheet.xml", "<sheetData>" + rows + "</sheetData>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
