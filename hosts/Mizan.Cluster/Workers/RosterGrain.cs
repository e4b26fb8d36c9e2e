using Orleans.Concurrency;
using Orleans.GrainDirectory;

namespace Mizan.Cluster;

[StatelessWorker, GrainDirectory(NoDirectory.Name)]
internal sealed class RosterGrain(IClusterMembershipService membership) : Grain, IRosterGrain
{
    public Task<SiloAddress[]> GetMembersAsync() => Task.FromResult<SiloAddress[]>([.. ActiveIn(membership.CurrentSnapshot)]);

    public static IEnumerable<SiloAddress> ActiveIn(ClusterMembershipSnapshot snapshot) =>
        snapshot.Members.Values.Where(member => member.Status == SiloStatus.Active).Select(member => member.SiloAddress);
}
