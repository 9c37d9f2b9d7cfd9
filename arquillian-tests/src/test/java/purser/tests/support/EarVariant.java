package purser.tests.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** A copy of the shipped EAR with edited descriptors, deployed under its own name on a database of its own. */
public final class EarVariant implements AutoCloseable {
    private final String name;
    private final Database database;
    private final ServerBase server;
    private final EnterpriseArchive ear;
    private boolean xa;

    /** The name is also the context root, and can be used once in a run. */
    public EarVariant(String name) {
        this(name, Database.fresh(), Suite.SERVER);
    }

    public EarVariant(String name, Database database, ServerBase server) {
        this.name = name;
        this.database = database;
        this.server = server;
        ear = ShrinkWrap.create(EnterpriseArchive.class, name + ".ear")
                .merge(ShrinkWrap.createFromZipFile(
                        EnterpriseArchive.class, Build.ear().toFile()));
        edit("application.xml", xml -> xml.replace(">/purser<", ">/" + name + "<"));
        edit("jboss-app.xml", xml -> xml.replace("env.PURSER_DB_", name + ".PURSER_DB_"));
    }

    /** Edits a file in META-INF of the EAR or its EJB module. An edit that changes nothing is an error. */
    public EarVariant edit(String descriptor, UnaryOperator<String> change) {
        String path = "META-INF/" + descriptor;
        Archive<?> owner = ear.contains(path) ? ear : ejbModule();
        try (InputStream in = owner.get(path).getAsset().openStream()) {
            String before = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            String after = change.apply(before);
            if (after.equals(before)) {
                throw new AssertionError("The edit left " + descriptor + " as it was");
            }
            owner.delete(path);
            owner.add(new StringAsset(after), path);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public JavaArchive ejbModule() {
        return ear.getAsType(JavaArchive.class, "purser-ejb.jar");
    }

    public WebArchive webModule() {
        return ear.getAsType(WebArchive.class, "purser-web.war");
    }

    /** Gives this copy alone what PURSER_GROUPING would give every one. */
    public EarVariant grouping(String setting) {
        ejbModule()
                .addAsManifestResource(new StringAsset("purser.grouping=" + setting), "microprofile-config.properties");
        return this;
    }

    public EarVariant withXa() {
        xa = true;
        return this;
    }

    public EarVariant deploy() {
        Management management = management();
        database.variables(xa).forEach((variable, value) -> management.setSystemProperty(name + "." + variable, value));
        management.deploy(ear);
        return this;
    }

    public Api api(String user) {
        return Api.as(user).at(uri());
    }

    public URI uri() {
        return server.uri().resolve("/" + name + "/");
    }

    public Database database() {
        return database;
    }

    @Override
    public void close() {
        management().undeploy(ear.getName());
    }

    private Management management() {
        return new Management(server.managementPort());
    }
}
