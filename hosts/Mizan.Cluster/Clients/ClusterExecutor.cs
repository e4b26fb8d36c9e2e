namespace Mizan.Cluster;

/// <summary>Does a study's runs on a cluster. The client keeps all that matters, so any worker may be lost.</summary>
/// <param name="address">The way into the cluster.</param>
/// <param name="credentials">The client's, for mutual TLS.</param>
/// <param name="tell">Takes notes and warnings for the user.</param>
internal sealed class ClusterExecutor(ClusterAddress address, Credentials? credentials, Action<string> tell) : IRunExecutor
{
    private const int SilentSecondsUntilFailure = 30;
    private RunLedger? latest;

    public IReadOnlyList<WorkerShare> Shares => latest?.Shares ?? [];

    /// <exception cref="ClusterException">The cluster cannot be reached, or no fit worker is left in it.</exception>
    public async Task RunAsync(Study study, IReadOnlyList<RunPlan> plans, Action<RunRecord> finished, CancellationToken cancellation)
    {
        if (plans.Count == 0) return;
        var (offer, data) = Offer.Of(study);
        var ledger = latest = new RunLedger(plans.Select(plan => plan.Key), finished);
        await using var connection = await ClusterConnection.OpenAsync(address, credentials, cancellation);
        await using var crew = new Crew(silo => new(silo, connection.Grains, offer, data, ledger), tell);
        await SuperviseAsync(connection, crew, ledger.Completion, cancellation);
        crew.WarnOfRefusals();
    }

    private async Task SuperviseAsync(ClusterConnection connection, Crew crew, Task completion, CancellationToken cancellation)
    {
        var roster = connection.GetMembersAsync(cancellation);
        await Task.WhenAny(roster).WaitAsync(cancellation);
        for (int silentSeconds = 0; !completion.IsCompleted; silentSeconds = crew.IsAnswering ? 0 : silentSeconds + 1)
        {
            if (crew.Deadlock is { } objections) throw Failure("no worker of the cluster is fit for this study", objections);
            if (silentSeconds >= SilentSecondsUntilFailure)
                throw Failure($"no fit worker of {address} has answered for {SilentSecondsUntilFailure} s", crew.Objections);

            if (roster.IsCompletedSuccessfully && await roster is { } members) await crew.MatchAsync(members);
            if (roster.IsCompleted) roster = connection.GetMembersAsync(cancellation);
            await crew.TickAsync();
            connection.UseGateways(crew.Gateways);
            await Task.WhenAny(completion, Task.Delay(TimeSpan.FromSeconds(1), cancellation));
            cancellation.ThrowIfCancellationRequested();
        }
    }

    private static ClusterException Failure(string what, IEnumerable<string> objections) =>
        new(string.Join(". ", [what, .. objections, "Finished runs are kept, and the same command goes on from them."]));
}
