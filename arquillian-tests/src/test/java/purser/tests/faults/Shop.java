package purser.tests.faults;

import jakarta.annotation.Resource;
import jakarta.ejb.EJB;
import jakarta.enterprise.context.RequestScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Application;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import javax.sql.DataSource;
import purser.ledger.client.Ledger;
import purser.ledger.client.TransferRefused;

/** Another deployment, which records a sale in its own database and has it paid through Purser. */
@Path("sales")
@RequestScoped
public class Shop {
    static final String LEDGER = "purser/purser-ejb/LedgerGateway!purser.ledger.client.Ledger";

    @EJB(lookup = "java:global/" + LEDGER)
    Ledger ledger;

    @Resource(lookup = "java:app/jdbc/shop")
    DataSource sales;

    /** Leaves it to the ledger to mark the transaction for rollback when it refuses. */
    @POST
    @Transactional
    public String sell(
            @QueryParam("buyer") String buyer, @QueryParam("till") String till, @QueryParam("fail") boolean fail)
            throws SQLException {
        try (Connection connection = sales.getConnection();
                PreparedStatement insert = connection.prepareStatement("insert into sale (buyer) values (?)")) {
            insert.setString(1, buyer);
            insert.executeUpdate();
            ledger.transfer(buyer, till, new BigDecimal("10.00"), "sale");
        } catch (TransferRefused refused) {
            return "refused";
        }
        if (fail) {
            throw new WebApplicationException(409);
        }
        return "sold";
    }

    @ApplicationPath("api/v1")
    public static class Routes extends Application {}
}
