using System.Net;

namespace Mizan.Cluster;

/// <summary>What a worker does its studies with.</summary>
/// <param name="Plugins">Its own plugins: no code comes from a client.</param>
/// <param name="Threads">The threads for each group of runs.</param>
/// <param name="Log">Takes a line for its operator.</param>
internal sealed record WorkerContext(PluginCatalog Plugins, int Threads, Action<string> Log);

/// <summary>Where a worker listens, and which cluster it belongs to.</summary>
/// <param name="Listen">The address by which workers and clients know it.</param>
internal sealed record WorkerOptions(IPEndPoint Listen)
{
    /// <summary>Its second port, to which clients are directed; any free one if null.</summary>
    public int? GatewayPort { get; init; }

    /// <summary>Null to start a new cluster.</summary>
    public ClusterAddress? Join { get; init; }

    public Credentials? Credentials { get; init; }

    /// <summary>Whether Orleans' own warnings are logged too.</summary>
    public bool IsVerbose { get; init; }

    /// <exception cref="BadInputException">They would expose the worker, or cannot work.</exception>
    public void Check()
    {
        if (Listen.Address.Equals(IPAddress.Any) || Listen.Address.Equals(IPAddress.IPv6Any))
            throw new BadInputException($"--listen takes the one address at which others reach this machine, not {Listen.Address}");
        if (Credentials is null && !IPAddress.IsLoopback(Listen.Address))
            throw new BadInputException($"a worker listens on {Listen.Address} only with mutual TLS; give {Credentials.Options}");
        if (Credentials is not null && !(Credentials.MayActAs(TlsRole.Server) && Credentials.MayActAs(TlsRole.Client)))
            throw new BadInputException("--tls-cert: a worker's extended key usage must allow both serverAuth and clientAuth");
        if (GatewayPort is < 1 or > IPEndPoint.MaxPort || GatewayPort == Listen.Port)
            throw new BadInputException("--gateway-port takes a port from 1 to 65535, other than that of --listen");
    }
}
