package purser.web.pages.support;

import jakarta.enterprise.inject.Model;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.core.Refusal;
import purser.core.Roles;

/** What the frame around every page needs. */
@Model
public class Layout {

    private boolean drawing;
    private List<String> notices = List.of();

    @Inject
    private HttpServletRequest request;

    @Inject
    private Visit visit;

    /** Runs before the first byte is written, so that a missing account gives a 404 and not half a page. */
    public void load(@Nullable Screen<?> screen) throws Refusal {
        if (screen != null) {
            request.setAttribute("shown", screen.show());
        }
        drawing = true;
        if (getUser() != null) {
            notices = visit.takeNotice();
        }
    }

    /** False while a sent form is being read, when nothing is loaded yet. */
    public boolean isDrawing() {
        return drawing;
    }

    public List<String> getNotices() {
        return notices;
    }

    /** The errors that belong to no field. */
    public List<String> getAlerts() {
        return FacesContext.getCurrentInstance().getMessageList(null).stream()
                .map(FacesMessage::getSummary)
                .toList();
    }

    public @Nullable String getUser() {
        return request.getRemoteUser();
    }

    public boolean isAdmin() {
        return request.isUserInRole(Roles.ADMIN);
    }

    public boolean isOperator() {
        return isAdmin() || request.isUserInRole(Roles.OPERATOR);
    }

    public boolean isViewer() {
        return isOperator() || request.isUserInRole(Roles.VIEWER);
    }

    public String getRole() {
        return Stream.of(Roles.ADMIN, Roles.OPERATOR, Roles.VIEWER)
                .filter(request::isUserInRole)
                .findFirst()
                .orElse("no role");
    }
}
