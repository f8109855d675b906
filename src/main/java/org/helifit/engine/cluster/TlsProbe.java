package org.helifit.engine.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * What a trial connection to the coordinator shows. Artery only falls silent when the two sides
 * disagree about TLS; this finds the cause. It protects nothing, which is left to Artery.
 *
 * @param local the address of this machine on the way there
 * @param certificate the coordinator's certificate; null if it does not speak TLS
 */
record TlsProbe(InetAddress local, @Nullable X509Certificate certificate) {
  private static final int TIMEOUT_MILLIS = 5000;

  /** Notes the certificate, and trusts none. */
  private static final class CertificateRecorder implements X509TrustManager {
    private @Nullable X509Certificate certificate;

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      certificate = chain[0];
      throw new CertificateException("only looking");
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      throw new CertificateException("not a server");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }

  /** Throws if nobody answers. */
  static TlsProbe at(Endpoint coordinator) throws IOException {
    try (Socket socket = new Socket()) {
      socket.connect(coordinator.socket(), TIMEOUT_MILLIS);
      if (socket.getLocalSocketAddress().equals(socket.getRemoteSocketAddress())) {
        // TCP lets a socket connect to itself, if it happens to be given the port that it calls.
        socket.setSoLinger(true, 0);
        throw new IOException("Connection refused");
      }
      socket.setSoTimeout(TIMEOUT_MILLIS);
      return new TlsProbe(socket.getLocalAddress(), handshake(socket));
    }
  }

  private static @Nullable X509Certificate handshake(Socket socket) throws IOException {
    CertificateRecorder recorder = new CertificateRecorder();
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, new TrustManager[] {recorder}, null);
      try (SSLSocket secured =
          (SSLSocket)
              context.getSocketFactory().createSocket(socket, null, socket.getPort(), true)) {
        secured.startHandshake();
      }
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java has no TLS", e);
    } catch (IOException e) {
      if (e instanceof SocketTimeoutException && recorder.certificate == null) {
        throw e;
      }
    }
    return recorder.certificate;
  }

  /** Why a worker with these settings would not get in. */
  Optional<String> mismatch(Security security) {
    Certificates own = security.certificates();
    if (own == null) {
      return Optional.ofNullable(certificate)
          .map(any -> "requires TLS; copy its certificate folder here and give --tls DIR");
    }
    if (certificate == null) {
      return Optional.of("does not use TLS; give the run --tls too, or leave it out here");
    }
    return certificate.equals(own.certificate())
        ? Optional.empty()
        : Optional.of(
            "has another certificate than "
                + own.file()
                + "; run 'helifit certificates' only once, and copy that folder to every machine");
  }
}
