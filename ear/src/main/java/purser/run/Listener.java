package purser.run;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.List;

/** The one address and port that the server listens on. */
record Listener(InetAddress address, int port) {

    static Listener of(String address, String port) throws Refused {
        int number = port.strip().matches("[0-9]{1,5}") ? Integer.parseInt(port.strip()) : 0;
        if (number < 1 || number > 65_535) {
            throw new Refused("PURSER_PORT must be a number from 1 to 65535, not '" + port + "'.");
        }
        try {
            return new Listener(InetAddress.getAllByName(address.strip())[0], number);
        } catch (UnknownHostException e) {
            throw notOurs(address);
        }
    }

    void requireFree() throws Refused {
        try {
            new ServerSocket(0, 1, address).close();
        } catch (IOException e) {
            throw notOurs(host());
        }
        try {
            new ServerSocket(port, 1, address).close();
        } catch (IOException e) {
            throw new Refused("Port " + port + " on " + host() + " is not free (" + e.getMessage()
                    + "). Stop what is using it, or set PURSER_PORT to another port.");
        }
    }

    List<String> javaOptions() {
        return List.of(
                "-Djboss.bind.address=" + host(),
                "-Djboss.http.port=" + port,
                "-Djava.net.preferIPv4Stack=" + !(address instanceof Inet6Address));
    }

    String host() {
        return address.getHostAddress();
    }

    /** Where this machine reaches Purser. */
    String url() {
        String literal = address instanceof Inet6Address ? "[" + host() + "]" : host();
        return "http://" + (address.isAnyLocalAddress() ? "127.0.0.1" : literal) + ":" + port + "/purser/";
    }

    private static Refused notOurs(String address) {
        return new Refused("PURSER_ADDRESS must be an address of this machine, without a port, or 0.0.0.0 for all of"
                + " them, not '" + address + "'.");
    }
}
