package purser.tests.policy;

import java.util.List;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import purser.tests.support.Build;
import purser.tests.support.Database;
import purser.tests.support.Deployments;
import purser.tests.support.Levels;
import purser.txpolicy.TransactionPolicy;

/** Packs the workshop. It adopts tx-policy with one library and the one binding in its ejb-jar.xml. */
final class Workshop {
    private Workshop() {}

    static WebArchive war(String name, boolean xa, Class<?>... tests) {
        Database database = Database.fresh();
        database.update("create table tally (name varchar(36) primary key, amount integer not null)");
        WebArchive war = Deployments.war(
                        name,
                        Workbench.class,
                        Tallies.class,
                        Annex.class,
                        Levels.class,
                        Gauge.class,
                        RemoteGauge.class,
                        Annotated.class,
                        Viewed.class,
                        Plain.class,
                        InWorkshop.class)
                .addAsLibrary(Build.jarOf(TransactionPolicy.class).toFile());
        for (String descriptor : List.of("ejb-jar.xml", "weblogic-ejb-jar.xml", "jboss-ejb3.xml")) {
            war.addAsWebInfResource(Workshop.class.getPackage(), descriptor, descriptor);
        }
        return Deployments.withDataSources(
                        war, database.dataSource(Tallies.DATA_SOURCE, xa), database.dataSource(Annex.DATA_SOURCE, xa))
                .addClasses(tests);
    }
}
