package purser.txpolicy;

import static org.assertj.core.api.Assertions.assertThat;
import static purser.txpolicy.SampleModule.attribute;
import static purser.txpolicy.SampleModule.level;
import static purser.txpolicy.SampleModule.method;
import static purser.txpolicy.SampleModule.parameters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoliciesTest {
    private SampleModule module;

    @BeforeEach
    void createModule(@TempDir Path folder) throws IOException {
        module = new SampleModule(folder);
    }

    @Test
    void everyMethodOfEveryViewIsListedAndNoOther() {
        assertThat(module.policies())
                .map(policy -> policy.qualifiedName() + " " + policy.view() + " " + policy.attribute())
                .containsExactly(
                        "Porter.knock(String) Remote REQUIRED",
                        "Safe.lock() Local BEAN_MANAGED",
                        "Till.cashUp() Timer REQUIRED",
                        "Till.open() Local REQUIRED",
                        "Till.pay() Local REQUIRED",
                        "Till.pay(Coin[]) Local REQUIRED",
                        "Till.pay(int) Local REQUIRED");
    }

    @ParameterizedTest
    @CsvSource({
        "TransactionReadUncommitted, READ_UNCOMMITTED", "TRANSACTION_READ_UNCOMMITTED, READ_UNCOMMITTED",
        "TransactionReadCommitted, READ_COMMITTED", "TRANSACTION_READ_COMMITTED, READ_COMMITTED",
        "TransactionRepeatableRead, REPEATABLE_READ", "TRANSACTION_REPEATABLE_READ, REPEATABLE_READ",
        "TransactionSerializable, SERIALIZABLE", "TRANSACTION_SERIALIZABLE, SERIALIZABLE"
    })
    void levelIsReadInBothSpellings(String written, Isolation expected) throws IOException {
        module.levels(level("\n  " + written + " <!-- why -->\n", method("Till", "open")));
        assertThat(module.policy("Till.open()").level()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<weblogic-ejb-jar xmlns='http://xmlns.oracle.com/weblogic/weblogic-ejb-jar'>",
                "<weblogic-ejb-jar xmlns='http://www.bea.com/ns/weblogic/90'>",
                "<weblogic-ejb-jar xmlns='http://www.bea.com/ns/weblogic/10.0'>",
                "<weblogic-ejb-jar xmlns='http://www.bea.com/ns/weblogic/weblogic-ejb-jar'>",
                "\uFEFF<?xml version='1.0' encoding='UTF-8'?><!-- saved by an editor --><weblogic-ejb-jar>"
            })
    void everyNamespaceIsRead(String opening) throws IOException {
        module.write(
                "weblogic-ejb-jar.xml",
                opening + level("TransactionSerializable", method("Till", "*")) + "</weblogic-ejb-jar>");
        assertThat(module.policy("Till.open()").level()).isEqualTo(Isolation.SERIALIZABLE);
    }

    @Test
    void doctypeIsAcceptedAndItsDtdIsNotRead(@TempDir Path elsewhere) throws IOException {
        Path dtd = Files.writeString(elsewhere.resolve("weblogic.dtd"), "a parser that reads this fails");
        module.write(
                "weblogic-ejb-jar.xml",
                "<!DOCTYPE weblogic-ejb-jar PUBLIC '-//BEA Systems, Inc.//DTD WebLogic 8.1.0 EJB//EN' '" + dtd.toUri()
                        + "'><weblogic-ejb-jar>" + level("TRANSACTION_SERIALIZABLE", method("Till", "*"))
                        + "</weblogic-ejb-jar>");
        assertThat(module.policy("Till.open()").level()).isEqualTo(Isolation.SERIALIZABLE);
    }

    @Test
    void parametersRankOverNameOverWildcardInAnyOrder() throws IOException {
        List<String> entries = new ArrayList<>(List.of(
                level("TransactionReadUncommitted", method("Till", "*")),
                level("TransactionReadCommitted", method("Till", "pay")),
                level("TransactionRepeatableRead", method("Till", "pay", parameters())),
                level(
                        "TransactionSerializable",
                        method("Till", "pay", parameters("purser.txpolicy.SampleBeans.Coin[]")))));
        for (int turn = 0; turn < entries.size(); turn++) {
            Collections.rotate(entries, 1);
            module.levels(entries.toArray(String[]::new));
            assertThat(Stream.of("open()", "pay(int)", "pay()", "pay(Coin[])")
                            .map(name -> module.policy("Till." + name).level()))
                    .containsExactly(Isolation.values());
            assertThat(module.problems()).isEmpty();
        }
    }

    @Test
    void entryForOneViewLeavesTheOthersAlone() throws IOException {
        module.levels(level("TransactionSerializable", method("Till", "*", "<method-intf>Timer</method-intf>")));
        assertThat(module.policy("Till.cashUp()").level()).isEqualTo(Isolation.SERIALIZABLE);
        assertThat(module.policy("Till.open()").level()).isNull();
    }

    @Test
    void timeoutKeepsItsUnitAndResolvesExpressions() throws IOException {
        module.write(
                "jboss-ejb3.xml",
                "<j:ejb-jar xmlns:j='urn:j' xmlns:tx='urn:trans-timeout'><container-transaction>"
                        + method("Till", "open")
                        + "<tx:trans-timeout><tx:timeout>${till.unset:3}</tx:timeout><tx:unit>Minutes</tx:unit></tx:trans-timeout></container-transaction></j:ejb-jar>");
        assertThat(module.policy("Till.open()").timeout()).isEqualTo(Duration.ofMinutes(3));
        assertThat(module.policy("Till.pay()").timeout()).isNull();
    }

    @Test
    void containerManagedMethodWithNoEntryIsUncovered() throws IOException {
        module.assembly(attribute("Mandatory", method("Till", "pay")), attribute("Never", method("Porter", "*")));
        assertThat(module.uncovered()).containsExactly("Till.cashUp()", "Till.open()");
    }

    @Test
    void dataSourceIsTheBeansReferenceOrElseTheFirstUnits() throws IOException {
        assertThat(module.dataSourceOf(SampleBeans.Till.class)).isEqualTo("java:comp/DefaultDataSource");
        module.write("persistence.xml", """
                <persistence>
                  <persistence-unit name="a"><jta-data-source>${till.unset:java:app/first}</jta-data-source></persistence-unit>
                  <persistence-unit name="b"><jta-data-source>java:app/second</jta-data-source></persistence-unit>
                </persistence>""");
        assertThat(module.dataSourceOf(SampleBeans.Till.class)).isEqualTo("java:app/first");
        module.write("ejb-jar.xml", """
                <ejb-jar><enterprise-beans><session><ejb-name>Till</ejb-name>
                  <resource-ref><res-ref-name>jdbc/till</res-ref-name><res-type>javax.sql.DataSource</res-type></resource-ref>
                </session></enterprise-beans></ejb-jar>""");
        assertThat(module.dataSourceOf(SampleBeans.Till.class)).isEqualTo("java:comp/env/jdbc/till");
    }
}
