using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace Mizan.Cluster;

/// <summary>The way into a cluster: one of its workers, or the Redis that lists them.</summary>
internal abstract class ClusterAddress
{
    /// <param name="text">What the user wrote.</param>
    /// <param name="option">The option that it was written for.</param>
    /// <exception cref="BadInputException">It is not an address.</exception>
    public static ClusterAddress Parse(string text, string option) =>
        text.Contains("://", StringComparison.Ordinal) ? RedisAddress.ParseUrl(text, option) : WorkerAddress.ParseHostAndPort(text, option);
}

/// <summary>A worker's <c>HOST:PORT</c>.</summary>
internal sealed class WorkerAddress(string host, int port) : ClusterAddress
{
    /// <exception cref="BadInputException">It is not a host and a port.</exception>
    public static WorkerAddress ParseHostAndPort(string text, string option)
    {
        int colon = text.LastIndexOf(':');
        string host = text[..Math.Max(colon, 0)];
        var kind = Uri.CheckHostName(host);
        bool isHost = kind == UriHostNameType.IPv6 ? host.StartsWith('[') : kind != UriHostNameType.Unknown;
        var digits = text.AsSpan(colon + 1);
        return isHost && ushort.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out ushort port) && port > 0
            ? new(host, port)
            : throw new BadInputException($"{option} takes HOST:PORT with a port from 1 to 65535, as in 127.0.0.1:7100, not '{text}'");
    }

    /// <summary>Orleans knows each member by one IP address, so a name with several must give the same one everywhere.</summary>
    /// <exception cref="BadInputException">The name is unknown.</exception>
    public IPEndPoint Resolve()
    {
        if (IPAddress.TryParse(host, out var address)) return new(address, port);
        try
        {
            var preferred = Dns.GetHostAddresses(host)
                .OrderBy(each => each.AddressFamily != AddressFamily.InterNetwork)
                .ThenBy(each => each.ToString(), StringComparer.Ordinal);
            return new(preferred.FirstOrDefault() ?? throw new SocketException((int)SocketError.HostNotFound), port);
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            throw new BadInputException($"the host '{host}' cannot be found ({error.Message}); check the name, or give its IP address");
        }
    }

    public override string ToString() => FormattableString.Invariant($"{host}:{port}");
}
