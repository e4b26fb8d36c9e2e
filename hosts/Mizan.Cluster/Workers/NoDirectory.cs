using Orleans.GrainDirectory;

namespace Mizan.Cluster;

/// <summary>
/// Every call to a study names its worker, so there is nothing to look up. Orleans' usual directory is spread over the
/// workers: with it, the death of one would stall calls to the others.
/// </summary>
internal sealed class NoDirectory : IGrainDirectory
{
    public const string Name = "none";

    public Task<GrainAddress?> Register(GrainAddress address) => Task.FromResult<GrainAddress?>(address);

    public Task<GrainAddress?> Lookup(GrainId grainId) => Task.FromResult<GrainAddress?>(null);

    public Task Unregister(GrainAddress address) => Task.CompletedTask;

    public Task UnregisterSilos(List<SiloAddress> siloAddresses) => Task.CompletedTask;
}
