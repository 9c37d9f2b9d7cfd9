package purser.tests.policy;

import java.util.List;
import purser.tests.support.EarVariant;
import purser.tests.support.Engine;
import purser.tests.support.Levels;

/** Deploys a copy of the EAR with {@link LevelWitness} in it, and reads what that saw. */
final class Witnessed {
    private static final String WITNESS = "<interceptor-class>" + LevelWitness.class.getName() + "</interceptor-class>";

    private Witnessed() {}

    static EarVariant deploy(EarVariant ear) {
        ear.ejbModule().addClasses(LevelWitness.class, Levels.class, Engine.class);
        ear.edit(
                "ejb-jar.xml",
                xml -> xml.replace("</interceptors>", "<interceptor>" + WITNESS + "</interceptor></interceptors>")
                        .replaceFirst(
                                "<ejb-name>\\*</ejb-name>\\s*<interceptor-class>.*?</interceptor-class>",
                                "$0" + WITNESS));
        ear.deploy().database().update("create table witnessed (sighting varchar(200))");
        return ear;
    }

    /** Each method that committed, followed by its level. */
    static List<String> levels(EarVariant ear) {
        return ear.database().strings("select distinct sighting from witnessed");
    }
}
