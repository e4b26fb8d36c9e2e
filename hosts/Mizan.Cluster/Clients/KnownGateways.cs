using System.Net;
using Orleans.Messaging;

namespace Mizan.Cluster;

/// <summary>Without Redis, the workers through which a client may call: first the one that it was given, then all that answer.</summary>
internal sealed class KnownGateways(IPEndPoint first) : IGatewayListProvider
{
    private volatile Uri[] gateways = [first.ToGatewayUri()];
    private bool hasFirstAnswered;

    public static TimeSpan RefreshPeriod { get; } = TimeSpan.FromSeconds(1);

    public TimeSpan MaxStaleness => RefreshPeriod;

    public bool IsUpdatable => true;

    /// <exception cref="ClusterException">The worker cannot be reached, or refuses this client.</exception>
    public static async Task<KnownGateways> FindAsync(
        IPEndPoint worker, Credentials? credentials, TimeSpan startUp, CancellationToken cancellation) =>
        new(new(worker.Address, (await Greeter.GreetAsync(worker, credentials, startUp, cancellation)).GatewayPort));

    /// <summary>Orleans hangs up on a gateway that leaves the list, so the first stays at least until it has answered.</summary>
    public void Replace(IReadOnlyList<IPEndPoint> live)
    {
        hasFirstAnswered |= live.Contains(first);
        if (live.Count > 0) gateways = [.. (hasFirstAnswered ? live : live.Append(first)).Select(each => each.ToGatewayUri())];
    }

    public Task InitializeGatewayListProvider() => Task.CompletedTask;

    public Task<IList<Uri>> GetGateways() => Task.FromResult<IList<Uri>>(gateways);
}
