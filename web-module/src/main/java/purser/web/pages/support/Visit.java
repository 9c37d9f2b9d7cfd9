package purser.web.pages.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a session keeps about forms. */
@Named
@SessionScoped
public class Visit implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final int FORMS_REMEMBERED = 20;

    private final String token = UUID.randomUUID().toString();
    private final LinkedHashMap<String, Submission> submissions = new LinkedHashMap<>();
    private @Nullable String notice;

    /** Every form carries it, and another site cannot know it. */
    public String getToken() {
        return token;
    }

    boolean sent(HttpServletRequest request) {
        String given = Objects.toString(request.getParameter("token"), "");
        return request.getMethod().equals("POST")
                && MessageDigest.isEqual(token.getBytes(UTF_8), given.getBytes(UTF_8));
    }

    synchronized Submission submission(String key) {
        Submission submission = submissions.computeIfAbsent(key, first -> new Submission());
        if (submissions.size() > FORMS_REMEMBERED) {
            submissions.remove(submissions.keySet().iterator().next());
        }
        return submission;
    }

    synchronized void notice(String sentence) {
        notice = sentence.isEmpty() ? null : sentence;
    }

    /** A list, for the page to walk: the notice if there is one, which is then forgotten. */
    synchronized List<String> takeNotice() {
        List<String> taken = Stream.ofNullable(notice).toList();
        notice = null;
        return taken;
    }
}
