package org.helifit.engine.cluster;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.apache.pekko.actor.AbstractActor;
import org.apache.pekko.actor.Props;
import org.apache.pekko.io.dns.AAAARecord;
import org.apache.pekko.io.dns.ARecord;
import org.apache.pekko.io.dns.CachePolicy;
import org.apache.pekko.io.dns.DnsProtocol;
import org.apache.pekko.io.dns.ResourceRecord;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Resolves host names for a worker process; cluster.conf routes Pekko's look-ups here. Artery
 * ignores whatever is not addressed to its one canonical host, but users reach a machine under many
 * names. So all coordinators share one canonical host, which here leads to the address of --join.
 */
final class CoordinatorResolver extends AbstractActor {
  /** It sorts before every real address, which makes the coordinator the cluster's leader. */
  static final String CANONICAL_HOST = "0.0.0.0";

  private final InetAddress coordinator;

  private CoordinatorResolver(InetAddress coordinator) {
    this.coordinator = coordinator;
  }

  static Props props(InetAddress coordinator) {
    return Props.create(CoordinatorResolver.class, () -> new CoordinatorResolver(coordinator));
  }

  @Override
  public Receive createReceive() {
    return receiveBuilder().match(DnsProtocol.Resolve.class, query -> answer(query.name())).build();
  }

  /** Every other host is the numeric address of a worker, so this waits for no name server. */
  private void answer(String host) throws UnknownHostException {
    InetAddress address = host.equals(CANONICAL_HOST) ? coordinator : InetAddress.getByName(host);
    CachePolicy.Ttl life = CachePolicy.Ttl$.MODULE$.never();
    ResourceRecord record =
        address instanceof Inet6Address six
            ? new AAAARecord(host, life, six)
            : new ARecord(host, life, address);
    getSender()
        .tell(
            DnsProtocol.Resolved$.MODULE$.apply(
                host, CollectionConverters.asScala(List.of(record)).toSeq()),
            getSelf());
  }
}
