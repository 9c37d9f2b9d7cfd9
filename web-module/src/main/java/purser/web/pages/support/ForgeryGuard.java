package purser.web.pages.support;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseEvent;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.PhaseListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;

/** Stops every form that lacks the session's token. What was typed comes back, as after a new sign-in it should. */
public class ForgeryGuard implements PhaseListener {

    static final String MESSAGE =
            "This form is from an earlier sign-in or another site, so nothing was done. Check it, and send it again if it is yours.";

    private static final long serialVersionUID = 1L;

    @Override
    public PhaseId getPhaseId() {
        return PhaseId.APPLY_REQUEST_VALUES;
    }

    @Override
    public void afterPhase(PhaseEvent event) {
        FacesContext faces = event.getFacesContext();
        HttpServletRequest request =
                (HttpServletRequest) faces.getExternalContext().getRequest();
        if (request.getDispatcherType() != DispatcherType.REQUEST) {
            faces.renderResponse();
        } else if (!CDI.current().select(Visit.class).get().sent(request)) {
            faces.getExternalContext().setResponseStatus(403);
            faces.addMessage(null, new FacesMessage(FacesMessage.SEVERITY_ERROR, MESSAGE, MESSAGE));
            faces.renderResponse();
        }
    }
}
