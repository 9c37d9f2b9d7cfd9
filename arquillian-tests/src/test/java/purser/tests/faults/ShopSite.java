package purser.tests.faults;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.byteman.agent.Main;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import purser.ledger.client.Ledger;
import purser.tests.support.Api;
import purser.tests.support.Build;
import purser.tests.support.Database;
import purser.tests.support.Deployments;
import purser.tests.support.Engine;
import purser.tests.support.Reply;
import purser.tests.support.ServerBase;

/** Purser and the {@link Shop} on one server with XA data sources, and Byteman ready to halt it. */
record ShopSite(Site site, Database ledger, Database sales) implements AutoCloseable {
    private static final String OPERATORS_ONLY = """
            <security-constraint>
              <web-resource-collection><web-resource-name>all</web-resource-name><url-pattern>/*</url-pattern></web-resource-collection>
              <auth-constraint><role-name>operator</role-name></auth-constraint>
            </security-constraint>
            <login-config><auth-method>BASIC</auth-method></login-config>
            <security-role><role-name>operator</role-name></security-role>
            """;

    static ShopSite start(Engine engine) throws IOException {
        Site site = new Site("two-phase", engine, true);
        Path rules = Build.root().resolve("arquillian-tests/src/test/resources/faults/halt.btm");
        List<String> options = new ArrayList<>(ServerBase.QUICK_START);
        options.addAll(List.of(
                "-javaagent:" + Build.jarOf(Main.class) + "=script:" + rules,
                "-Djboss.modules.system.pkgs=org.jboss.byteman",
                "-DRecoveryEnvironmentBean.periodicRecoveryPeriod=2",
                "-DRecoveryEnvironmentBean.recoveryBackoffPeriod=1",
                "-DJTAEnvironmentBean.orphanSafetyInterval=2000"));
        Database ledger = site.createDatabase("ledger");
        Database sales = site.createDatabase("shop");
        sales.update("create table sale (buyer varchar(64) primary key)");
        WebArchive shop = ShrinkWrap.create(WebArchive.class, "shop.war")
                .addClass(Shop.class)
                .addPackage(Ledger.class.getPackage());
        site.server
                .environment(ledger.variables(true))
                .jvmOptions(options)
                .start()
                .management()
                .deploy(Deployments.withDataSources(
                        shop, sales.dataSource("java:app/jdbc/shop", true), OPERATORS_ONLY));
        return new ShopSite(site, ledger, sales);
    }

    Reply sell(String buyer, String till, boolean thenFail) {
        return Api.as("operator")
                .at(site.server.uri().resolve("/shop/"))
                .post("/sales?buyer=" + buyer + "&till=" + till + "&fail=" + thenFail);
    }

    long salesTo(String buyer) {
        return sales.number("select count(*) from sale where buyer = ?", buyer);
    }

    @Override
    public void close() throws IOException {
        site.close();
    }
}
