using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Mizan.Cluster;

/// <summary>A worker's life: it joins or starts a cluster, serves until it is stopped, and leaves.</summary>
internal static class ClusterWorker
{
    /// <summary>A batch scheduler starts all workers at once, so the one to be joined may not be up yet.</summary>
    private static readonly TimeSpan StartUp = TimeSpan.FromSeconds(30);

    /// <summary>Returns once it has been stopped.</summary>
    /// <exception cref="BadInputException">The options cannot work.</exception>
    /// <exception cref="ClusterException">It cannot listen or join, or the cluster has given it up.</exception>
    public static async Task RunAsync(WorkerOptions options, WorkerContext worker, CancellationToken stop)
    {
        options.Check();
        using var port = new HeldPort(options.Listen);
        using var gatewayPort = new HeldPort(new(options.Listen.Address, options.GatewayPort ?? 0));
        await using var redis = options.Join is RedisAddress address ? await address.ConnectAsync(options.Credentials, stop) : null;
        var firstWorker = redis is null ? await FindFirstWorkerAsync(options, stop) : null;

        var eviction = new Eviction();
        using var host = new WorkerSilo(options, worker, gatewayPort.Number).Build(firstWorker, redis, eviction);
        await JoinAsync(host, options, stop);
        string threads = Prose.Count(worker.Threads, "thread");
        string security = options.Credentials is null ? "this machine only" : "mutual TLS";
        worker.Log($"ready on {options.Listen} (gateway port {gatewayPort.Number}, {security}) with {threads}; {Offer.ThisBuild}");

        var watching = LogMembersAsync(host.Services.GetRequiredService<IClusterMembershipService>(), worker.Log, stop);
        if (await Task.WhenAny(watching, eviction.Reason) == eviction.Reason)
            throw new ClusterException($"this worker is no longer part of its cluster; start it again. {await eviction.Reason}");
        await host.StopQuietlyAsync();
        worker.Log("stopped");
    }

    private static async Task<IPEndPoint> FindFirstWorkerAsync(WorkerOptions options, CancellationToken stop)
    {
        // Joining oneself starts the cluster, so that one command can serve for every machine.
        if ((options.Join as WorkerAddress)?.Resolve() is not { } member || member.Equals(options.Listen)) return options.Listen;
        if (IPAddress.IsLoopback(options.Listen.Address) && !IPAddress.IsLoopback(member.Address))
            throw new BadInputException($"workers at {member} cannot reach {options.Listen}; give --listen this machine's network address");

        var greeting = await Greeter.GreetAsync(member, options.Credentials, StartUp, stop);
        if (!IPEndPoint.TryParse(greeting.FirstWorker ?? "", out var first))
            throw new ClusterException($"the worker at {member} keeps its membership in Redis; give --join its redis:// address");
        if (first.Equals(options.Listen))
            throw new ClusterException($"the cluster of {member} has lost its first worker, {first}; start all its workers again");
        return first;
    }

    private static async Task JoinAsync(IHost host, WorkerOptions options, CancellationToken stop)
    {
        try
        {
            await host.StartAsync(stop).WaitAsync(WorkerSilo.JoinPatience + OrleansSettings.ConnectionPatience, stop);
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            throw new ClusterException(
                options.Join is null
                    ? $"the worker could not start: {error.Message}"
                    : $"could not join {options.Join}: this worker and every member, above all the first unless Redis is used, must reach "
                        + "each other's --listen address and trust each other's certificates; --verbose shows more",
                error);
        }
    }

    private static async Task LogMembersAsync(IClusterMembershipService membership, Action<string> log, CancellationToken stop)
    {
        var known = RosterGrain.ActiveIn(membership.CurrentSnapshot).ToHashSet();
        if (known.Count > 1) log($"joined; workers: {known.Count}");
        await foreach (var snapshot in membership.MembershipUpdates.WithCancellation(stop))
        {
            var active = RosterGrain.ActiveIn(snapshot).ToHashSet();
            foreach (var member in known.Except(active)) log($"{member.Endpoint} is gone; workers: {active.Count}");
            foreach (var member in active.Except(known)) log($"{member.Endpoint} joined; workers: {active.Count}");
            known = active;
        }
    }

    /// <summary>Orleans' own handler would abort the process with a core dump.</summary>
    private sealed class Eviction : IFatalErrorHandler
    {
        private readonly TaskCompletionSource<string> reason = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task<string> Reason => reason.Task;

        public bool IsUnexpected(Exception exception) => exception is not OperationCanceledException;

        public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null) =>
            reason.TrySetResult(context ?? exception?.Message ?? "");
    }
}
