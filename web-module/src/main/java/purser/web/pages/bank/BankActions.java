package purser.web.pages.bank;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import purser.banking.imports.BankStatements;
import purser.banking.imports.FileRemovalOrder;
import purser.banking.lines.BankFileView;
import purser.banking.matching.LinePostingOrder;
import purser.banking.matching.MatchOrder;
import purser.banking.matching.MatchView;
import purser.banking.matching.Matches;
import purser.banking.matching.Suggestion;
import purser.banking.matching.UnmatchOrder;
import purser.core.Check;
import purser.core.InvalidRequest;
import purser.core.Refusal;
import purser.load.Workload;
import purser.web.pages.support.Address;
import purser.web.pages.support.Done;
import purser.web.pages.support.Form;

/** The buttons in the rows of the bank pages. Each sends a verb and its objects, and leads back to its page. */
@Model
public class BankActions {
    @EJB
    private Matches matches;

    @EJB
    private BankStatements statements;

    @Inject
    private HttpServletRequest request;

    @Inject
    private Address address;

    @Inject
    private Form form;

    public String accepting(Suggestion suggestion) {
        return "accept " + Ids.written(suggestion.sides().lines()) + " "
                + Ids.written(suggestion.sides().transfers());
    }

    public void act() {
        form.submit(() -> {
            String[] words = (address.text("bank:act") + "  ").split(" ", -1);
            String notice = switch (words[0]) {
                case "accept" -> match(Ids.read("lines", words[1]), Ids.read("transfers", words[2]), false);
                case "opening" -> match(List.of(), Ids.read("transfers", words[1]), true);
                case "post" -> post(new LinePostingOrder(Ids.one("line", words[1]), words[2], null));
                case "undo" -> undo(new UnmatchOrder(Ids.one("match", words[1])));
                case "remove" -> remove(new FileRemovalOrder(Ids.one("file", words[1])));
                default -> throw new InvalidRequest("The form", "names no action");
            };
            return new Done(
                    notice, address.getHere().substring(request.getContextPath().length()));
        });
    }

    public String post(LinePostingOrder order) throws Refusal {
        MatchView match = form.once(order, MatchView.class, key -> matches.post(order, key));
        return "Line " + order.lineId() + " is posted as transfer "
                + match.transfers().get(0) + ", and matched.";
    }

    public String match(MatchOrder order) throws Refusal {
        return "Match " + form.run(order, () -> matches.match(order)).id() + " is made.";
    }

    private String match(List<Long> lines, List<Long> transfers, boolean opening) throws Refusal {
        return match(new MatchOrder(Check.code("account", address.text("account")), lines, transfers, opening));
    }

    private String remove(FileRemovalOrder order) throws Refusal {
        BankFileView file = Workload.IMPORT.run(() -> form.run(order, () -> statements.remove(order)));
        return "Bank " + file.summary() + " is removed, with its lines.";
    }

    private String undo(UnmatchOrder order) throws Refusal {
        return "Match " + form.run(order, () -> matches.undo(order)).id() + " is undone.";
    }
}
