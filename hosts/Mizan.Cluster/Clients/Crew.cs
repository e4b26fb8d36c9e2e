using System.Collections.Concurrent;
using System.Net;

namespace Mizan.Cluster;

/// <summary>The workers of one study: a session with each member of the cluster, for as long as it is one and answers.</summary>
/// <param name="begin">Makes a session.</param>
/// <param name="tell">Takes a line for the user.</param>
internal sealed class Crew(Func<SiloAddress, WorkerSession> begin, Action<string> tell) : IAsyncDisposable
{
    /// <summary>For a worker that stays a member though it is silent, as when the first worker took the membership with it.</summary>
    private const int SilentSecondsUntilLost = 60;
    private readonly ConcurrentDictionary<SiloAddress, Hand> hands = [];
    private readonly HashSet<SiloAddress> toldOf = [];
    private bool hasBegun;

    /// <summary>Why each member is unfit, if they all are.</summary>
    public IReadOnlyList<string>? Deadlock => !hands.IsEmpty && Sessions.All(session => session.Objection is not null) ? Objections : null;

    /// <summary>Why each unfit member is so.</summary>
    public IReadOnlyList<string> Objections =>
        [.. Sessions.Where(session => session.Objection is not null).Select(Refusal).Order(StringComparer.Ordinal)];

    /// <summary>Whether a fit worker has answered since the last tick.</summary>
    public bool IsAnswering => Sessions.Any(session => session is { Objection: null, Threads: not null, SilentSeconds: 0 });

    /// <summary>The gateways of the members that have answered.</summary>
    public IEnumerable<IPEndPoint> Gateways => Sessions.Select(session => session.Gateway).OfType<IPEndPoint>();

    private IEnumerable<WorkerSession> Sessions => hands.Values.Select(hand => hand.Session);

    /// <summary>Begins and ends sessions to match Orleans' membership.</summary>
    public async Task MatchAsync(SiloAddress[] members)
    {
        foreach (var silo in hands.Keys.Except(members)) await DismissAsync(silo, "has left the cluster");
        foreach (var silo in members.Except(hands.Keys))
        {
            if (hasBegun) tell($"note: worker {silo.Endpoint} has joined");
            Hire(silo);
        }
        if (!hasBegun) tell($"note: the cluster has {Prose.Count(members.Length, "worker")}");
        hasBegun = true;
    }

    /// <summary>Called once a second.</summary>
    /// <exception cref="IOException">A session could not write the journal.</exception>
    public async Task TickAsync()
    {
        foreach (var (silo, (session, work, _)) in hands)
        {
            if (work.IsFaulted) await work;
            session.Tick();
            if (session.Objection is not null || session.SilentSeconds <= SilentSecondsUntilLost) continue;
            await DismissAsync(silo, toldOf.Add(silo) ? $"has not answered for {SilentSecondsUntilLost} s" : null);
            Hire(silo);
        }
        WarnOfRefusals();
    }

    /// <summary>Names each unfit worker once.</summary>
    public void WarnOfRefusals()
    {
        foreach (var (silo, hand) in hands)
            if (hand.Session.Objection is not null && toldOf.Add(silo)) tell($"warning: {Refusal(hand.Session)}");
    }

    public async ValueTask DisposeAsync() => await Task.WhenAll(hands.Values.Select(async hand =>
    {
        await hand.StopAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await hand.Session.CloseAsync();
    }));

    private static string Refusal(WorkerSession session) => $"worker {session.Address} is refused: {session.Objection}";

    private void Hire(SiloAddress silo)
    {
        var (session, stop) = (begin(silo), new CancellationTokenSource());
        hands[silo] = new(session, session.RunAsync(CountThreads, stop.Token), stop);
    }

    private async Task DismissAsync(SiloAddress silo, string? why)
    {
        if (!hands.TryRemove(silo, out var hand)) return;
        await hand.StopAsync();
        if (why is not null && hand.Session.Objection is null)
            tell($"warning: worker {silo.Endpoint} {why}; others do its unfinished runs");
    }

    private int CountThreads(int guess) =>
        Math.Max(guess, Sessions.Where(session => session.Objection is null).Sum(session => session.Threads ?? guess));

    private sealed record Hand(WorkerSession Session, Task Work, CancellationTokenSource Stop)
    {
        public async Task StopAsync()
        {
            using (Stop)
            {
                await Stop.CancelAsync();
                await Work;
            }
        }
    }
}
