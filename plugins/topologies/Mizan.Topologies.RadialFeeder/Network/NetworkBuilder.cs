namespace Mizan.Topologies;

/// <summary>Joins branches into a tree, and refuses by name whatever keeps them from being one.</summary>
internal sealed class NetworkBuilder
{
    private readonly BranchTable table;
    private readonly OrderedDictionary<BusName, List<BranchRow>> branchesAt = [];

    /// <summary>Union-find: each bus leads toward the one that stands for all those joined to it so far.</summary>
    private readonly Dictionary<BusName, BusName> leaders = [];

    private NetworkBuilder(BranchTable table)
    {
        this.table = table;
        foreach (var branch in table.Branches) Join(branch);
    }

    public static RadialNetwork Build(RadialFeeder options, BranchTable table, IModelBuilder model)
    {
        var builder = new NetworkBuilder(table);
        var source = options.SourceBus is { } name ? new(name) : builder.FindSource(options, model);
        if (!builder.branchesAt.ContainsKey(source))
        {
            throw new InputException(
                options, nameof(options.SourceBus), $"the network has no bus '{source}'; {BusName.Offer(builder.branchesAt.Keys)}");
        }
        builder.RefuseIslands(source);
        return builder.Assemble(builder.Walk(source), options.Limits.MaxCurrentA);
    }

    private static BusName OtherEnd(BranchRow branch, BusName bus) => branch.From == bus ? branch.To : branch.From;

    private void Join(BranchRow branch)
    {
        if (branch.From == branch.To) throw Error(branch, $"{branch} joins a bus to itself; correct one of its ends");
        foreach (var bus in new[] { branch.From, branch.To })
            if (branchesAt.TryAdd(bus, [])) leaders[bus] = bus;
        if (LeaderOf(branch.From) == LeaderOf(branch.To)) throw Loop(branch);

        leaders[LeaderOf(branch.To)] = LeaderOf(branch.From);
        branchesAt[branch.From].Add(branch);
        branchesAt[branch.To].Add(branch);
    }

    private BusName LeaderOf(BusName bus)
    {
        while (leaders[bus] != bus) bus = leaders[bus] = leaders[leaders[bus]];
        return bus;
    }

    private InputException Loop(BranchRow branch)
    {
        var tree = Walk(branch.From);
        List<BusName> loop = [branch.To];
        while (tree[loop[^1]] is { } feeding) loop.Add(OtherEnd(feeding, loop[^1]));
        return Error(branch, loop.Count == 2
            ? $"{branch} is a duplicate; keep one, with the joint impedance if the two run in parallel"
            : $"{branch} closes a loop through buses {BusName.List(loop)}; remove a branch, or mark it open in a status column");
    }

    private BusName FindSource(RadialFeeder options, IModelBuilder model)
    {
        var fed = table.Branches.Select(branch => branch.To).ToHashSet();
        var largestPart = branchesAt.Keys.GroupBy(LeaderOf).OrderByDescending(part => part.Count()).First();
        List<BusName> roots = [.. largestPart.Where(bus => !fed.Contains(bus)).Order(BusName.Order)];
        var lowest = branchesAt.Keys.Order(BusName.Order).First();
        RefuseIslands(lowest.Number is null ? roots[0] : lowest);
        if (roots is not [var source])
        {
            throw new InputException(options, nameof(options.SourceBus), $"no branch leads to buses {BusName.List(roots)}, so any "
                + "could be the source; name it here, and see that each row's load belongs to its 'to' bus");
        }
        if (source != lowest || source.Number is null) model.Note($"Bus {source} is taken as the source, since no branch leads to it.");
        return source;
    }

    private void RefuseIslands(BusName source)
    {
        if (table.Branches.FirstOrDefault(branch => LeaderOf(branch.From) != LeaderOf(source)) is not { } stray) return;
        List<BusName> island = [.. Walk(stray.From).Keys.Order(BusName.Order)];
        throw Error(stray, $"buses {BusName.List(island)} are an island, with no path to bus {source}; add the branch that feeds them");
    }

    /// <summary>
    /// Every bus that can be reached, with the branch by which it is. Breadth first, so that neighbours in the order seldom
    /// depend on each other and the processor can work on several laterals at once.
    /// </summary>
    private OrderedDictionary<BusName, BranchRow?> Walk(BusName start)
    {
        var reached = new OrderedDictionary<BusName, BranchRow?> { [start] = null };
        for (int next = 0; next < reached.Count; next++)
        {
            var bus = reached.GetAt(next).Key;
            foreach (var branch in branchesAt[bus].OrderBy(branch => OtherEnd(branch, bus), BusName.Order))
                reached.TryAdd(OtherEnd(branch, bus), branch);
        }
        return reached;
    }

    private RadialNetwork Assemble(OrderedDictionary<BusName, BranchRow?> tree, double? maxCurrentA)
    {
        double baseOhm = 1000 * table.BaseKv * table.BaseKv, baseA = RadialNetwork.BaseCurrentAt(table.BaseKv);
        return new([.. tree.Keys], [.. tree.Select(entry => BusOf(entry.Key, entry.Value))], table.BaseKv);

        Bus BusOf(BusName name, BranchRow? feeding)
        {
            var loads = branchesAt[name].Where(branch => branch.To == name).OrderBy(branch => branch.From, BusName.Order).ToList();
            double kw = loads.Sum(branch => branch.LoadKw), kvar = loads.Sum(branch => branch.LoadKvar);
            if (feeding is null) return new(RadialNetwork.Source, 0, 0, kw, kvar, 0);
            double perLimit = baseA / (feeding.MaxA ?? maxCurrentA ?? double.PositiveInfinity);
            int parent = tree.IndexOf(OtherEnd(feeding, name));
            return new(parent, feeding.ROhm / baseOhm, feeding.XOhm / baseOhm, kw, kvar, perLimit * perLimit);
        }
    }

    private InputException Error(BranchRow branch, string message) => table.Table.Error(branch.Row, "from", message);
}
