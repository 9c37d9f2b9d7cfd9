package purser.web.pages.reports;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.Dates;
import purser.core.InvalidRequest;
import purser.ledger.reports.Breakdown;
import purser.ledger.reports.FinancialReport;
import purser.ledger.reports.Reports;
import purser.ledger.reports.TrialBalance;
import purser.ledger.reports.YearStart;
import purser.load.Workload;
import purser.web.pages.support.Address;
import purser.web.pages.support.Link;
import purser.web.pages.support.Screen;
import purser.web.pages.support.Sentences;

@Model
public class ReportsPage implements Screen<ReportsPage.Shown> {

    public enum Kind {
        TRIAL_BALANCE,
        BALANCE_SHEET,
        INCOME_STATEMENT;

        public String slug() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public record Shown(Kind kind, Dates dates, List<String> columns, List<Sheet> sheets, Link download) {

        public List<Kind> kinds() {
            return List.of(Kind.values());
        }

        /** The statement behind a row. */
        public String statement(String code) {
            return Link.to(code, "account.xhtml", "code", code, "since", dates.since(), "through", dates.through())
                    .path();
        }
    }

    @EJB
    private Reports reports;

    @Inject
    private Address address;

    @Override
    public Shown show() {
        Kind kind = Objects.requireNonNullElse(address.choice("report", Kind.class), Kind.TRIAL_BALANCE);
        Dates asked = address.dates();
        Dates dates = kind == Kind.BALANCE_SHEET ? new Dates(null, asked.through()) : asked;
        Integer depth = address.number("depth");
        int levels = Objects.requireNonNullElse(depth, Check.CODE_LENGTH);
        Check.between("depth", levels, 1, Check.CODE_LENGTH);
        String yearStart = kind == Kind.BALANCE_SHEET ? address.text("yearStart") : null;
        Breakdown by = kind == Kind.INCOME_STATEMENT ? address.choice("by", Breakdown.class) : null;
        Link download = Link.to(
                "Download as CSV",
                "download/" + kind.slug() + ".csv",
                "since",
                dates.since(),
                "through",
                dates.through(),
                "depth",
                kind == Kind.TRIAL_BALANCE ? depth : null,
                "yearStart",
                yearStart,
                "by",
                by);
        return Workload.REPORT.run(() -> {
            if (kind == Kind.TRIAL_BALANCE) {
                try (TrialBalance trial = reports.trialBalance(dates)) {
                    return new Shown(
                            kind, dates, List.of("Opening", "In", "Out", "Closing"), Sheet.of(trial, levels), download);
                }
            }
            try (FinancialReport report = kind == Kind.BALANCE_SHEET
                    ? reports.balanceSheet(dates.through(), YearStart.parse(yearStart))
                    : incomeStatement(dates, by)) {
                return new Shown(kind, dates, columns(report.months()), Sheet.of(report, levels), download);
            }
        });
    }

    private FinancialReport incomeStatement(Dates dates, @Nullable Breakdown by) {
        try {
            return reports.incomeStatement(dates, by);
        } catch (InvalidRequest tooManyMonths) {
            address.reject("by", Sentences.printed(tooManyMonths.detail()));
            return reports.incomeStatement(dates);
        }
    }

    private static List<String> columns(@Nullable List<String> months) {
        return months == null
                ? List.of("Amount")
                : Stream.concat(months.stream(), Stream.of("Total")).toList();
    }
}
