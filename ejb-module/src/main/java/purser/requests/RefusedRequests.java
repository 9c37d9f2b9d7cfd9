package purser.requests;

import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import purser.core.Refusal;

/** A refusal's own transaction has rolled back, so remembering it takes another. */
@Stateless
public class RefusedRequests {

    @EJB
    private AnswerStore answers;

    public void remember(RequestKey key, Refusal refusal) {
        answers.keepRefusal(key, refusal);
    }
}
