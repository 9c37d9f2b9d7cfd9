package purser.web.pages.support;

import jakarta.enterprise.inject.Model;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.core.InvalidRequest;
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

    @Inject
    private Address address;

    /** Runs before the first byte is written, so that a missing account gives a 404 and not half a page. */
    public void load(@Nullable Screen<?> screen) throws Refusal {
        if (screen != null) {
            request.setAttribute("shown", shown(screen));
        }
        drawing = true;
        // Beside a refused form, another tab's notice would read as this one's success.
        if (getUser() != null
                && FacesContext.getCurrentInstance().getMessageList().isEmpty()) {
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

    /** Every error, also those of fields: a form that no longer applies is not drawn, and its error must be. */
    public List<String> getAlerts() {
        Stream<String> ofTheForm =
                FacesContext.getCurrentInstance().getMessageList().stream().map(FacesMessage::getSummary);
        return Stream.concat(ofTheForm, address.problems().stream()).distinct().toList();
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

    /** Does without each parameter that is wrong. One that the page cannot do without leads to the error page. */
    private @Nullable Object shown(Screen<?> screen) throws Refusal {
        RuntimeException previous = null;
        while (true) {
            try {
                return screen.show();
            } catch (InvalidRequest | FieldError wrong) {
                if (!address.setAside(wrong, "It was not used.")) {
                    address.problems().clear();
                    throw previous == null ? wrong : previous;
                }
                previous = wrong;
            }
        }
    }
}
