using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace Mizan.Cluster;

/// <summary>What workers and clients set up alike.</summary>
internal static class OrleansSettings
{
    public const string ClusterName = "mizan";

    /// <summary>How long a connection may take to open, on a machine whose cores are all busy.</summary>
    public static TimeSpan ConnectionPatience { get; } = TimeSpan.FromSeconds(20);

    /// <summary>How long a host may take to say goodbye.</summary>
    public static TimeSpan ShutdownPatience { get; } = TimeSpan.FromSeconds(5);

    /// <summary>A host that reads no settings from files or the environment, logs nothing, and leaves signals to the program.</summary>
    public static HostApplicationBuilder CreateHost()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services
            .AddSingleton<IHostLifetime, NoSignals>()
            .Configure<ClusterOptions>(options => options.ClusterId = options.ServiceId = ClusterName)
            .Configure<ConnectionOptions>(options => options.OpenConnectionTimeout = ConnectionPatience);
        return builder;
    }

    /// <summary>Stops a host in bounded time, whether or not the rest of the cluster is still there to be told.</summary>
    public static async Task StopQuietlyAsync(this IHost host)
    {
        using var patience = new CancellationTokenSource(ShutdownPatience);
        await host.StopAsync(patience.Token).WaitAsync(patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private sealed class NoSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
