package purser.tests.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import purser.tests.support.Api;
import purser.tests.support.Reply;

/** Sums up answers for an assertion. */
public final class Replies {
    private Replies() {}

    /** The status of a success, or the code of a problem. */
    public static String outcome(Reply reply) {
        return reply.status() < 300 ? String.valueOf(reply.status()) : reply.code();
    }

    public static Map<String, Long> outcomes(List<Reply> replies) {
        return replies.stream().collect(Collectors.groupingBy(Replies::outcome, Collectors.counting()));
    }

    /** One field of each item on a page. */
    public static List<String> column(Reply page, String field) {
        return page.items().stream().map(item -> item.required(field).asText()).toList();
    }

    /** One field of each item of a whole list, whose later pages are asked for by the cursor alone. */
    public static List<String> wholeColumn(String path, String query, String field) {
        Api api = Api.as("operator");
        Reply page = api.get(path + "?" + query);
        List<String> values = new ArrayList<>(column(page, field));
        while (page.json().hasNonNull("next")) {
            assertThat(values).as("a list that ends").hasSizeLessThan(20_000);
            page = api.get(path + "?cursor=" + page.field("next"));
            values.addAll(column(page, field));
        }
        return values;
    }
}
