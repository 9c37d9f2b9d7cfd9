package purser.tests.support;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import javax.net.ssl.SSLContext;
import okhttp3.tls.HandshakeCertificates;
import okhttp3.tls.HeldCertificate;

/** Certificates for a test's own TLS server. The suite's WildFly trusts one authority, which lasts for one run. */
public final class Certificates {
    private static final String STORE_PASSWORD = "guards-nothing";
    private static final HeldCertificate AUTHORITY =
            new HeldCertificate.Builder().certificateAuthority(0).build();

    private Certificates() {}

    public static SSLContext trusted(String host) {
        return serving(
                new HeldCertificate.Builder().addSubjectAlternativeName(host).signedBy(AUTHORITY));
    }

    public static SSLContext untrusted(String host) {
        return serving(new HeldCertificate.Builder().addSubjectAlternativeName(host));
    }

    /** Writes a trust store, and gives the options that make a JVM use it. */
    static List<String> trustIn(Path folder) {
        Path file = folder.resolve("trusted.p12");
        try (OutputStream out = Files.newOutputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setCertificateEntry("authority", AUTHORITY.certificate());
            store.store(out, STORE_PASSWORD.toCharArray());
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
        return List.of("-Djavax.net.ssl.trustStore=" + file, "-Djavax.net.ssl.trustStorePassword=" + STORE_PASSWORD);
    }

    private static SSLContext serving(HeldCertificate.Builder certificate) {
        return new HandshakeCertificates.Builder()
                .heldCertificate(certificate.build())
                .build()
                .sslContext();
    }
}
