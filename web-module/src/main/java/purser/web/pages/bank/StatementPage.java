package purser.web.pages.bank;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import purser.banking.formats.Statement;
import purser.banking.formats.StatementLine;
import purser.banking.imports.StatementImports;
import purser.banking.imports.StatementPlan;
import purser.banking.imports.StatementResult;
import purser.banking.lines.BankLookup;
import purser.core.Check;
import purser.core.InvalidRequest;
import purser.core.Refusal;
import purser.core.Texts;
import purser.ledger.files.DateOrder;
import purser.ledger.files.DecimalMark;
import purser.ledger.files.FileReading;
import purser.ledger.files.FileTooLarge;
import purser.ledger.files.ReadOptions;
import purser.ledger.files.RowError;
import purser.ledger.imports.ImportPlan;
import purser.ledger.imports.ImportRefused;
import purser.web.pages.imports.Cause;
import purser.web.pages.support.Address;
import purser.web.pages.support.Done;
import purser.web.pages.support.Field;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class StatementPage implements Screen<StatementPreview> {
    private static final List<String> FIELDS =
            List.of("account", "bankAccount", "changed", "decimal", "dates", "encoding", "ignore");
    private static final int PREVIEW_LINES = 10;

    private @Nullable Part file;

    @EJB
    private StatementImports imports;

    @EJB
    private BankLookup lookup;

    @Inject
    private KeptStatement kept;

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Override
    public StatementPreview show() throws Refusal {
        return address.text("id") == null ? StatementPreview.NONE : kept.get(address.text("id"));
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    /** Without a new file, it reads the last one again. */
    public void preview() {
        form.apply(() -> {
            Map<String, String> fields = FIELDS.stream().collect(Collectors.toMap(name -> name, form::text));
            Field decimal = form.field("decimal");
            Field dates = form.field("dates");
            ReadOptions options = ReadOptions.of(
                            decimal.isBlank() ? null : decimal.choice(DecimalMark.class),
                            form.text("encoding"),
                            form.text("ignore"))
                    .with(dates.isBlank() ? null : dates.choice(DateOrder.class));
            if (file != null && file.getSize() > 0) {
                StatementPlan plan = plan(
                        Texts.clipped(Objects.toString(file.getSubmittedFileName(), ""), ImportPlan.NAME_LENGTH),
                        options.mapping(lookup.mappingOf(Check.code("account", form.text("account")))));
                kept.replace(file.getInputStream());
                return run(plan, fields, true);
            }
            if (address.text("id") == null) {
                throw new InvalidRequest("file", "must be chosen, and not be empty");
            }
            StatementPreview earlier = show();
            return run(
                    plan(earlier.name(), earlier.columns().applyTo(options, position -> address.text("as" + position))),
                    fields,
                    true);
        });
    }

    public void store() {
        form.submit(() -> {
            StatementPreview seen = kept.get(address.text("id"));
            return run(Objects.requireNonNull(seen.plan()), seen.fields(), false);
        });
    }

    private Done run(StatementPlan plan, Map<String, String> fields, boolean dryRun) throws Refusal, IOException {
        AtomicReference<FileReading> reading = new AtomicReference<>(FileReading.NONE);
        List<StatementLine> first = new ArrayList<>();
        StatementResult result = null;
        List<RowError> errors = List.of();
        try (InputStream content = kept.open()) {
            result = imports.run(content, plan, dryRun, read -> {
                reading.set(read.reading());
                read.rows().stream()
                        .map(Statement::lines)
                        .flatMap(List::stream)
                        .limit(PREVIEW_LINES)
                        .forEach(first::add);
            });
        } catch (ImportRefused refused) {
            errors = refused.errors();
        } catch (FileTooLarge tooLarge) {
            errors = List.of(new RowError(1, null, String.valueOf(tooLarge.getMessage())));
        }
        StatementPreview preview = new StatementPreview(
                plan, fields, Objects.requireNonNull(reading.get()), first, result, Cause.of(errors));
        return new Done("", "/new/statement.xhtml?id=" + kept.keep(preview));
    }

    private StatementPlan plan(String name, ReadOptions options) {
        Field number = form.field("bankAccount");
        return new StatementPlan(
                form.text("account"),
                name,
                options,
                number.isBlank() ? null : number.stripped(),
                form.field("changed").isChecked());
    }
}
