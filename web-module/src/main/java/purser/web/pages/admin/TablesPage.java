package purser.web.pages.admin;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.diagnostics.Diagnostics;
import purser.diagnostics.Finding;
import purser.diagnostics.IsolationReport;
import purser.diagnostics.PropagationRow;

/** The two tables are measured at a click and kept nowhere, so these forms do not redirect. */
@Model
public class TablesPage {

    private List<PropagationRow> propagation = List.of();
    private @Nullable IsolationReport isolation;

    @EJB
    private Diagnostics diagnostics;

    public void measurePropagation() {
        propagation = diagnostics.propagation();
    }

    public void measureIsolation() {
        isolation = diagnostics.isolation();
    }

    public List<PropagationRow> getPropagation() {
        return propagation;
    }

    public long getDeviations() {
        return propagation.stream()
                .filter(row -> !row.withCaller().equals(row.standardWithCaller())
                        || !row.withoutCaller().equals(row.standardWithoutCaller()))
                .count();
    }

    public @Nullable IsolationReport getIsolation() {
        return isolation;
    }

    public List<Difference> getDifferences() {
        return Stream.ofNullable(isolation)
                .flatMap(report -> report.items().stream())
                .flatMap(row -> row.findings().stream()
                        .filter(this::differs)
                        .map(finding -> Difference.of(row.level(), finding)))
                .toList();
    }

    public boolean differs(Finding finding) {
        return finding.standardAllows() != null && finding.standardAllows() != finding.seen();
    }
}
