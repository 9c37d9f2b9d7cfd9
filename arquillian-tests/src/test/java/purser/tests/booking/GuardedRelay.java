package purser.tests.booking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.server.SMTPServer;
import purser.tests.support.Suite;

/** SubEthaSMTP's server, which takes mail only after a login. GreenMail has no STARTTLS. */
final class GuardedRelay implements AutoCloseable {
    enum Tls {
        STARTTLS,
        IMPLICIT,
        NONE
    }

    /** Each login that was tried, as user:password. */
    final List<String> logins = new CopyOnWriteArrayList<>();

    final List<String> messages = new CopyOnWriteArrayList<>();
    private final SMTPServer server;

    GuardedRelay(Tls tls, SSLContext certificate, String rightPassword) {
        SMTPServer.Builder builder = SMTPServer.port(Suite.SMTP_PORT)
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .requireAuth()
                .authenticationHandlerFactory(new EasyAuthenticationHandlerFactory((user, password, context) -> {
                    logins.add(user + ":" + password);
                    if (!password.equals(rightPassword)) {
                        throw new LoginFailedException();
                    }
                }))
                .messageHandler((context, from, to, data) -> messages.add(new String(data, UTF_8)));
        server = (switch (tls) {
                    case STARTTLS -> builder.requireTLS().startTlsSocketFactory(certificate);
                    case IMPLICIT -> builder.serverSocketFactory(certificate);
                    case NONE -> builder;
                })
                .build();
        server.start();
    }

    @Override
    public void close() {
        server.stop();
    }
}
