using Orleans.GrainDirectory;
using Orleans.Placement;

namespace Mizan.Cluster;

/// <summary>A client's door to its study on one worker. The placement hint that comes with each call says on which.</summary>
[RandomPlacement, GrainDirectory(NoDirectory.Name)]
internal sealed class StudyGrain(StudyShelf shelf, WorkerContext worker, ILocalSiloDetails silo) : Grain, IStudyGrain
{
    private static readonly TimeSpan LongestPoll = TimeSpan.FromMilliseconds(250);

    private Guid Session => this.GetPrimaryKey(out _);

    public Task<Standing> OfferAsync(Offer offer)
    {
        shelf.Add(Session, offer);
        return PollAsync(0);
    }

    public Task<Standing> SendAsync(int offset, byte[] piece)
    {
        shelf.Find(Session)?.Receive(offset, piece);
        return PollAsync(0);
    }

    public Task<Standing> StartAsync(int group, RunName[] runs)
    {
        shelf.Find(Session)?.Start(group, runs);
        return PollAsync(0);
    }

    public async Task<Standing> PollAsync(int taken)
    {
        var blank = new Standing(silo.SiloAddress, silo.GatewayAddress.Endpoint.Port, worker.Threads);
        if (shelf.Find(Session) is not { } study) return blank;
        await Task.WhenAny(study.Pending, Task.Delay(LongestPoll));
        return study.Report(blank, taken);
    }

    public Task CloseAsync()
    {
        shelf.Remove(Session, "closed by its client");
        DeactivateOnIdle();
        return Task.CompletedTask;
    }
}
