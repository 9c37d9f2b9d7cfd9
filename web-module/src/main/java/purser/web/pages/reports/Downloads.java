package purser.web.pages.reports;

import jakarta.ejb.EJB;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import purser.banking.report.BankReports;
import purser.core.Dates;
import purser.core.InvalidRequest;
import purser.core.Refusal;
import purser.ledger.exports.Export;
import purser.ledger.exports.Exports;
import purser.ledger.reports.Breakdown;
import purser.ledger.reports.YearStart;
import purser.load.Workload;
import purser.web.pages.audit.AuditPage;
import purser.web.pages.support.Address;
import purser.web.pages.support.Format;

/** The exports for a signed-in browser, which the API does not serve. Each is on disk before its first byte is sent. */
@WebServlet("/download/*")
@SuppressWarnings("serial") // A servlet is never serialized.
public class Downloads extends HttpServlet {

    /** Without it, Excel reads a file in the system's code page and garbles accents. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** The pages that pass on what was typed into their filters, and can say what is wrong with it. */
    private static final Map<String, String> FILTERED_ON =
            Map.of("journal.csv", "books.xhtml", "journal.ledger", "books.xhtml", "audit.csv", "audit.xhtml");

    @EJB
    private Exports exports;

    @EJB
    private BankReports bank;

    @Inject
    private Address address;

    @Inject
    private Format format;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        String name = Objects.toString(request.getPathInfo(), "/").substring(1);
        try {
            send(name, address.dates(), response);
        } catch (InvalidRequest invalid) {
            if (!FILTERED_ON.containsKey(name)) {
                throw invalid;
            }
            response.sendRedirect(
                    request.getContextPath() + "/" + FILTERED_ON.get(name) + "?" + request.getQueryString());
        }
    }

    private void send(String name, Dates dates, HttpServletResponse response) throws IOException, ServletException {
        try (Export export = Workload.REPORT.run(() -> export(name, dates))) {
            response.setContentType((name.endsWith(".csv") ? "text/csv" : "text/plain") + ";charset=UTF-8");
            response.setHeader("Content-Disposition", "attachment; filename=\"" + fileName(name, dates) + "\"");
            byte[] mark = name.endsWith(".csv") ? BYTE_ORDER_MARK.getBytes(StandardCharsets.UTF_8) : new byte[0];
            response.setContentLengthLong(mark.length + export.size());
            response.getOutputStream().write(mark);
            export.sendTo(response.getOutputStream());
        } catch (Refusal refusal) {
            throw new ServletException(refusal);
        }
    }

    private Export export(String name, Dates dates) throws Refusal {
        LocalDate through = dates.through();
        return switch (name) {
            case "accounts.csv" -> exports.accounts();
            case "balances.csv" -> through == null ? exports.balances() : exports.balances(through);
            case "statement.csv" -> exports.bookkeepersStatement(address.code(), dates);
            case "journal.csv" -> exports.journal(dates);
            case "journal.ledger" -> exports.hledger(dates);
            case "trial-balance.csv" -> exports.trialBalance(dates, address.number("depth"));
            case "balance-sheet.csv" -> exports.balanceSheet(through, YearStart.parse(address.text("yearStart")));
            case "income-statement.csv" -> exports.incomeStatement(dates, address.choice("by", Breakdown.class));
            case "bank-reconciliation.csv" -> bank.export(address.code(), through);
            case "audit.csv" -> exports.audit(AuditPage.filter(address, dates));
            default -> throw Refusal.notFound("export", name);
        };
    }

    /** As statement-CAFE-2026-01-01-to-2026-03-31.csv. Windows allows no colon in a name. */
    private String fileName(String name, Dates dates) {
        String subject = switch (name) {
            case "accounts.csv" -> "";
            case "balances.csv" -> dates.through() == null ? "" : " through " + dates.through();
            case "statement.csv", "bank-reconciliation.csv" ->
                " " + address.code().replace(':', '_') + " " + period(dates);
            case "balance-sheet.csv" -> " " + period(new Dates(null, dates.through()));
            default -> dates.isLimited() ? " " + period(dates) : "";
        };
        return name.replace(".", subject.replace(' ', '-') + ".");
    }

    private String period(Dates dates) {
        return format.period(dates).toLowerCase(Locale.ROOT);
    }
}
