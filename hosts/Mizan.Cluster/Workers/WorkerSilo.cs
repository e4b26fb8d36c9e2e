using System.Net;
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Orleans.Configuration;
using Orleans.Connections.Security;
using Orleans.Runtime.Hosting;
using StackExchange.Redis;

namespace Mizan.Cluster;

/// <summary>Sets up the Orleans silo that a worker is.</summary>
/// <param name="options">Its address and credentials.</param>
/// <param name="worker">What its grains work with.</param>
/// <param name="gatewayPort">Its port for clients.</param>
internal sealed class WorkerSilo(WorkerOptions options, WorkerContext worker, int gatewayPort)
{
    /// <summary>Long enough for members that all died at once to count as gone: three missed reports of being alive.</summary>
    public static TimeSpan JoinPatience { get; } = TimeSpan.FromSeconds(90);

    /// <param name="firstWorker">The worker that keeps the membership, unless Redis does.</param>
    /// <param name="redis">The Redis that keeps it.</param>
    /// <param name="eviction">Told if the cluster gives this worker up.</param>
    public IHost Build(IPEndPoint? firstWorker, IConnectionMultiplexer? redis, IFatalErrorHandler eviction)
    {
        var builder = OrleansSettings.CreateHost();
        if (options.IsVerbose)
            builder.Logging.SetMinimumLevel(LogLevel.Warning).AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        builder.UseOrleans(silo =>
        {
            if (redis is null) silo.UseDevelopmentClustering(firstWorker ?? options.Listen);
            else silo.UseRedisClustering(RedisAddress.Lend(redis));
            silo.ConfigureEndpoints(options.Listen.Address, options.Listen.Port, gatewayPort);
            silo.Configure<ClusterMembershipOptions>(Tune);
            silo.AddGrainDirectory(NoDirectory.Name, (_, _) => new NoDirectory());
            Guard(silo, new(NeedsTls: false, gatewayPort, firstWorker?.ToString()));
        });
        builder.Services.AddSingleton(worker).AddSingleton<StudyShelf>().AddSingleton(eviction);
        return builder.Build();
    }

    /// <summary>
    /// Probes keep Orleans' cautious defaults: a study does not wait for a death to be declared, since idle workers take
    /// over unfinished runs, so nothing would be gained by the risk of evicting a busy worker.
    /// </summary>
    private static void Tune(ClusterMembershipOptions membership)
    {
        membership.TableRefreshTimeout = membership.IAmAliveTablePublishTimeout = TimeSpan.FromSeconds(10);
        membership.MaxJoinAttemptTime = JoinPatience;
        // A newcomer that reaches nobody has the wrong certificate or firewall; it must not vote the others out.
        membership.EvictWhenMaxJoinAttemptTimeExceeded = false;
    }

    /// <summary>Puts the greeting, and TLS if there is any, in front of both ports.</summary>
    private void Guard(ISiloBuilder silo, Greeting greeting)
    {
        if (options.Credentials is { } credentials)
        {
            Accept(silo, new Greeting(NeedsTls: true).Before);
            Accept(silo, LogRefusals);
            silo.UseTls(credentials.Secure);
        }
        Accept(silo, greeting.Before);
    }

    private ConnectionDelegate LogRefusals(ConnectionDelegate handshake) => async connection =>
    {
        await handshake(connection);
        if (connection.Features.Get<ITlsConnectionFeature>()?.RemoteCertificate is null)
            worker.Log($"refused a connection from {connection.RemoteEndPoint}: no TLS with a trusted certificate");
    };

    private static void Accept(ISiloBuilder silo, Func<ConnectionDelegate, ConnectionDelegate> middleware) =>
        silo.Configure<SiloConnectionOptions>(connections =>
        {
            connections.ConfigureSiloInboundConnection(connection => connection.Use(middleware));
            connections.ConfigureGatewayInboundConnection(connection => connection.Use(middleware));
        });
}
