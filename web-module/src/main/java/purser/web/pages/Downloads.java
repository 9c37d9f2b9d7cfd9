package purser.web.pages;

import jakarta.ejb.EJB;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import purser.core.Refusal;
import purser.ledger.exports.Export;
import purser.ledger.exports.Exports;
import purser.web.pages.support.Address;

/** The exports for a signed-in browser, which the API does not serve. Each is on disk before its first byte is sent. */
@WebServlet("/download/*")
@SuppressWarnings("serial") // A servlet is never serialized.
public class Downloads extends HttpServlet {

    @EJB
    private Exports exports;

    @Inject
    private Address address;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        String name = Objects.toString(request.getPathInfo(), "/").substring(1);
        try (Export export = export(name)) {
            response.setContentType((name.endsWith(".csv") ? "text/csv" : "text/plain") + ";charset=UTF-8");
            response.setHeader("Content-Disposition", "attachment; filename=\"" + name + "\"");
            response.setContentLengthLong(export.size());
            export.sendTo(response.getOutputStream());
        } catch (Refusal refusal) {
            throw new ServletException(refusal);
        }
    }

    private Export export(String name) throws Refusal {
        return switch (name) {
            case "balances.csv" -> exports.balances();
            case "statement.csv" -> exports.statement(address.code(), address.period());
            case "journal.csv" -> exports.journal();
            case "journal.ledger" -> exports.hledger();
            default -> throw Refusal.notFound("export", name);
        };
    }
}
