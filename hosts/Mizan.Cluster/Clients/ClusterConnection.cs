using System.Diagnostics;
using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Messaging;
using StackExchange.Redis;

namespace Mizan.Cluster;

/// <summary>An Orleans client. It may call through any worker, so it outlives the one by which it came in.</summary>
internal sealed class ClusterConnection : IAsyncDisposable
{
    /// <summary>No call waits for work, so one that takes this long counts as lost, and is made again.</summary>
    private static readonly TimeSpan CallPatience = TimeSpan.FromSeconds(5);

    /// <summary>A script may start the workers and the study in one breath.</summary>
    private static readonly TimeSpan StartUp = TimeSpan.FromSeconds(10);

    private readonly IHost host;
    private readonly IConnectionMultiplexer? redis;
    private readonly KnownGateways? gateways;
    private readonly Route rosterRoute = new();

    private ClusterConnection(IConnectionMultiplexer? redis, KnownGateways? gateways, Credentials? credentials)
    {
        (this.redis, this.gateways) = (redis, gateways);
        var builder = OrleansSettings.CreateHost();
        builder.UseOrleansClient(client =>
        {
            if (redis is not null) client.UseRedisClustering(RedisAddress.Lend(redis));
            if (gateways is not null) client.Services.AddSingleton<IGatewayListProvider>(gateways);
            if (credentials is not null) client.UseTls(credentials.Secure);
            client.Configure<GatewayOptions>(options => options.GatewayListRefreshPeriod = KnownGateways.RefreshPeriod);
            client.Configure<ClientMessagingOptions>(options => options.ResponseTimeout = CallPatience);
        });
        host = builder.Build();
    }

    public IGrainFactory Grains => host.Services.GetRequiredService<IClusterClient>();

    /// <exception cref="ClusterException">No worker can be reached, or this client is refused.</exception>
    public static async Task<ClusterConnection> OpenAsync(ClusterAddress address, Credentials? credentials, CancellationToken cancellation)
    {
        var redis = address is RedisAddress listed ? await listed.ConnectAsync(credentials, cancellation) : null;
        var gateways = address is WorkerAddress named
            ? await KnownGateways.FindAsync(named.Resolve(), credentials, StartUp, cancellation)
            : null;
        var connection = new ClusterConnection(redis, gateways, credentials);
        try
        {
            if (redis is not null) await connection.GreetListedWorkersAsync(address, credentials, cancellation);
            await connection.host.StartAsync(cancellation).WaitAsync(2 * OrleansSettings.ConnectionPatience, cancellation);
            return connection;
        }
        catch (Exception error)
        {
            await connection.DisposeAsync();
            cancellation.ThrowIfCancellationRequested();
            if (error is ClusterException) throw;
            throw new ClusterException(
                $"cannot connect to {address}; if a firewall is in the way, open the workers' --gateway-port too", error);
        }
    }

    /// <summary>The active workers, or null if the call was lost.</summary>
    public Task<SiloAddress[]?> GetMembersAsync(CancellationToken cancellation) =>
        rosterRoute.CallAsync(key => Grains.GetGrain<IRosterGrain>(key).GetMembersAsync(), _ => true, cancellation);

    /// <summary>Tells it of the workers through which it may call.</summary>
    public void UseGateways(IEnumerable<IPEndPoint> live) => gateways?.Replace([.. live]);

    public async ValueTask DisposeAsync()
    {
        await host.StopQuietlyAsync();
        host.Dispose();
        if (redis is not null) await redis.DisposeAsync();
    }

    /// <summary>Returns as soon as one of the workers in Redis accepts this client.</summary>
    private async Task GreetListedWorkersAsync(ClusterAddress address, Credentials? credentials, CancellationToken cancellation)
    {
        var list = host.Services.GetRequiredService<IGatewayListProvider>();
        var pause = TimeSpan.FromMilliseconds(500);
        string obstacle = $"none is listed there; start some with --join {address}";
        using var found = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < StartUp; await Task.Delay(pause, cancellation))
        {
            var listed = (await list.GetGatewaysAsync(cancellation)).Select(uri => uri.ToIPEndPoint()).OfType<IPEndPoint>();
            var greetings = listed.Select(each => Greeter.GreetAsync(each, credentials, TimeSpan.Zero, found.Token));
            await foreach (var greeting in Task.WhenEach(greetings))
            {
                obstacle = greeting.Exception?.InnerException?.Message ?? obstacle;
                if (!greeting.IsCompletedSuccessfully) continue;
                await found.CancelAsync();
                return;
            }
        }
        throw new ClusterException($"no worker of {address} can be used: {obstacle}");
    }
}
