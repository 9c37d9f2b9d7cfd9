package purser.tests.bench;

import jakarta.annotation.Resource;
import jakarta.ejb.EJB;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.transaction.UserTransaction;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.UUID;
import javax.sql.DataSource;
import purser.core.Refusal;
import purser.ledger.accounts.AccountLookup;
import purser.ledger.journal.TransferOrder;
import purser.ledger.journal.Transfers;

/** The same work with its transaction drawn in different ways. Only the benchmark's copy of the EAR has this. */
@WebServlet("/api/choices/*")
public class Choices extends HttpServlet {

    static final int WAIT_MILLIS = 20;

    private static final long serialVersionUID = 1L;
    private static final int STEPS = 3;

    @EJB
    private Transfers transfers;

    @EJB
    private AccountLookup accounts;

    @Resource
    private UserTransaction transaction;

    @Resource(lookup = "java:app/jdbc/purser")
    private DataSource ledgerPool;

    @Resource(lookup = "java:app/jdbc/purser-audit")
    private DataSource secondPool;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws ServletException {
        String from = request.getParameter("from");
        TransferOrder order = TransferOrder.of(from, request.getParameter("to"), BigDecimal.ONE, null);
        String choice = request.getPathInfo().substring(1);
        try {
            boolean shared = request.getParameter("begin") != null;
            if (shared) {
                transaction.begin();
            }
            run(choice, from, order);
            if (shared) {
                transaction.commit();
            }
        } catch (Exception e) {
            throw new ServletException(e);
        }
    }

    private void run(String choice, String account, TransferOrder order)
            throws Refusal, SQLException, InterruptedException {
        switch (choice) {
            case "read" -> accounts.find(account).orElseThrow();
            case "steps" -> {
                for (int step = 0; step < STEPS; step++) {
                    transfers.post(order);
                }
            }
            case "wait" -> {
                transfers.post(order);
                Thread.sleep(WAIT_MILLIS);
            }
            case "one-resource", "two-resources" -> {
                transfers.post(order);
                writeARow(choice.equals("one-resource") ? ledgerPool : secondPool);
            }
            default -> throw new IllegalArgumentException(choice);
        }
    }

    private static void writeARow(DataSource pool) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement insert = connection.prepareStatement("insert into diagnostic_row values (?, 1, 1)")) {
            insert.setString(1, UUID.randomUUID().toString());
            insert.executeUpdate();
        }
    }
}
