package purser.web.pages.support;

import java.io.IOException;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import purser.core.Json;
import purser.core.Refusal;

/** What became of one form. A double click waits here for the first click, and is led to the same page. */
final class Submission implements Serializable {

    private static final long serialVersionUID = 1L;

    private String sent = "";
    private @Nullable Done done;

    synchronized Done once(Map<String, String[]> parameters, Form.Work work) throws Refusal, IOException {
        String values = Json.write(new TreeMap<>(parameters));
        if (done == null || !sent.equals(values)) {
            done = work.run();
            sent = values;
        }
        return done;
    }
}
