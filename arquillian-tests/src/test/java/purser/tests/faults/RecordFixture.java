package purser.tests.faults;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Test;
import purser.tests.support.Database;
import purser.tests.support.EarVariant;
import purser.tests.support.ServerProcess;

/** Writes the files that {@link UpgradeIT} reads. It runs only by name, on PostgreSQL: see docs/developing.md. */
@ArquillianTest
class RecordFixture {
    @Test
    void record() throws IOException {
        String version = System.getProperty("purser.record");
        EarlierSchema fixture = new EarlierSchema(version);
        Database schema = Database.fresh();
        fixture.create(schema);
        List<String> tables = schema.strings("""
                    select relname from pg_class
                    where relkind = 'r' and relnamespace = 'public'::regnamespace and relname not like 'flyway%' order by oid""");
        try (EarVariant ear = new EarVariant("record" + version).deploy()) {
            Story story = new Story(ear.api("operator").unchecked(), "OLD").ledger();
            if (tables.contains("trade")) {
                story.trading();
            }
            if (tables.contains("booking")) {
                story.booking();
            }
            if (tables.contains("seal")) {
                story.books(ear.api("admin").unchecked());
            }
            Files.createDirectories(fixture.rows().getParent());
            Files.writeString(fixture.answers(), json(story.exchanges()));
            Files.write(fixture.rows(), dump(schema, tables, ear.database()));
        }
    }

    /** The file as an orderly stop leaves it, on the EAR's default settings. */
    @Test
    void recordH2File() throws IOException {
        EarlierSchema fixture = new EarlierSchema(System.getProperty("purser.record"));
        Files.createDirectories(fixture.h2File().getParent());
        try (ServerProcess server = new ServerProcess("record-h2").start();
                OutputStream packed = new GZIPOutputStream(Files.newOutputStream(fixture.h2File()))) {
            Story story = new Story(server.api("operator").unchecked(), "OLD")
                    .ledger()
                    .trading()
                    .booking()
                    .books(server.api("admin").unchecked());
            Files.writeString(fixture.h2Answers(), json(story.exchanges()));
            server.stop();
            Files.copy(server.base().folder().resolve("data/purser/ledger.mv.db"), packed);
        }
    }

    private static String json(List<Story.Exchange> exchanges) {
        ObjectMapper json = new ObjectMapper().setDefaultPropertyInclusion(Include.NON_NULL);
        return exchanges.stream()
                .map(exchange -> json.valueToTree(exchange).toString())
                .collect(joining(",\n", "[\n", "\n]\n"));
    }

    /** SQL that both databases accept. The checksums make a later edit of a migration fail, as it would for a user. */
    private static List<String> dump(Database schema, List<String> tables, Database filled) {
        List<String> sql = new ArrayList<>(List.of("-- Written by RecordFixture."));
        sql.addAll(schema.strings("""
                select format('update "flyway_schema_history" set "checksum" = %s where "version" = %L;', checksum, version)
                from flyway_schema_history where version is not null order by installed_rank"""));
        for (String table : tables) {
            List<String> columns = schema.strings(
                    "select column_name from information_schema.columns"
                            + " where table_schema = 'public' and table_name = ? order by ordinal_position",
                    table);
            String literals = columns.stream()
                    .map(column -> "quote_nullable(" + column + ")")
                    .collect(joining(", "));
            List<String> rows =
                    filled.strings("select concat_ws(', ', " + literals + ") from " + table + " order by " + table);
            if (!rows.isEmpty()) {
                sql.add("insert into " + table + " (" + String.join(", ", columns) + ") values");
                sql.add(rows.stream().collect(joining("),\n  (", "  (", ");")));
            }
        }
        for (String sequence : schema.strings("select sequence_name from information_schema.sequences order by 1")) {
            sql.add("alter sequence " + sequence + " restart with " + filled.number("select nextval(?)", sequence)
                    + ";");
        }
        for (String table : schema.strings(
                "select table_name from information_schema.columns where is_identity = 'YES' order by 1")) {
            long next = filled.number("select nextval(pg_get_serial_sequence(?, 'id'))", table);
            sql.add("alter table " + table + " alter column id restart with " + next + ";");
        }
        return sql;
    }
}
