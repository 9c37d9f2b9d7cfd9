package purser.web.pages.support;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import purser.web.Trouble;

/** Words for an error status, whether Purser or the container gave it. */
@Model
public class ErrorPage {

    @Inject
    private HttpServletRequest request;

    public String getTitle() {
        return switch (status()) {
            case 403 -> "Not allowed";
            case 404 -> "Not found";
            case 503 -> "Try again";
            default -> status() < 500 ? "That did not work" : "Purser failed";
        };
    }

    public String getDetail() {
        if (request.getAttribute(Trouble.class.getName()) instanceof Trouble trouble) {
            return Sentences.printed(trouble.detail());
        }
        return switch (status()) {
            case 403 -> "Your role does not allow this page.";
            case 404 -> "Nothing is at this address.";
            default -> "The server answered with status " + status() + ".";
        };
    }

    public boolean isPassing() {
        return status() == 503;
    }

    private int status() {
        return request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status ? status : 500;
    }
}
