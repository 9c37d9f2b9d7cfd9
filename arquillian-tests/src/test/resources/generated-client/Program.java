import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.AccountsApi;
import org.openapitools.client.api.BookingsApi;
import org.openapitools.client.api.ExportsApi;
import org.openapitools.client.api.TransfersApi;
import org.openapitools.client.model.AccountPatch;
import org.openapitools.client.model.BatchItem;
import org.openapitools.client.model.BookingPatch;
import org.openapitools.client.model.NewAccount;
import org.openapitools.client.model.NewBatch;
import org.openapitools.client.model.NewTransfer;

/** A user's program. Its arguments are the address, the Authorization header, two new codes and a booking. It prints an export. */
public class Program {

    public static void main(String[] args) throws Exception {
        ApiClient client = new ApiClient().setRequestInterceptor(request -> request.header("Authorization", args[1]));
        client.updateBaseUri(args[0]);
        String renamed = args[2];
        String emptied = args[3];

        AccountsApi accounts = new AccountsApi(client);
        for (String code : List.of(renamed, emptied)) {
            accounts.accountsResourceCreate(new NewAccount()
                    .code(code)
                    .name("Old")
                    .currency("EUR")
                    .allowNegative(true)
                    .metadata(Map.of("customer", "bob")));
        }
        accounts.accountsResourceChange(renamed, new AccountPatch().name("New"));
        accounts.accountsResourceChange(emptied, new AccountPatch().metadata(Map.of()));

        new BookingsApi(client).bookingsResourceChange(Long.valueOf(args[4]), new BookingPatch().email(""));

        TransfersApi transfers = new TransfersApi(client);
        NewTransfer mistake = new NewTransfer().from(renamed).to(emptied).amount(new BigDecimal("12.50"));
        long id = transfers.transfersResourceCreate(renamed, mistake).getId();
        transfers.transfersResourceCreateAll(
                emptied,
                new NewBatch()
                        .addTransfersItem(new BatchItem().reversalOf(id))
                        .addTransfersItem(new BatchItem().from(renamed).to(emptied).amount(new BigDecimal("1.25"))));

        Files.copy(new ExportsApi(client).exportsResourceBalances(null).toPath(), System.out);
    }
}
