namespace Mizan.Topologies;

/// <summary>A closed branch as its table gives it, with the three-phase load at its <c>to</c> bus.</summary>
internal sealed record BranchRow(int Row, BusName From, BusName To, double ROhm, double XOhm, double LoadKw, double LoadKvar, double? MaxA)
{
    public override string ToString() => $"the branch from {From} to {To}";
}

/// <summary>The rows of a network's table, each sound by itself.</summary>
internal sealed record BranchTable(RecordTable Table, IReadOnlyList<BranchRow> Branches, double BaseKv)
{
    private const int MostBuses = 10_000;
    private const double Huge = 1e12;

    public static BranchTable Read(RadialFeeder options, IModelBuilder model)
    {
        var table = new RecordTable(options.Network, model);
        table.Alias("from", "from_bus", "fbus", "sending_bus");
        table.Alias("to", "to_bus", "tbus", "receiving_bus");
        table.Alias("r_ohm", "r (Ω)", "r_ohms", "resistance_ohm");
        table.Alias("x_ohm", "x (Ω)", "x_ohms", "reactance_ohm");
        table.Alias("p_kw", "pl_kw", "load_kw");
        table.Alias("q_kvar", "ql_kvar", "load_kvar");
        table.Alias("max_current_a", "max_a");
        table.Alias("status", "closed", "in_service");
        table.Require("from", "to", "r_ohm", "x_ohm", "p_kw", "q_kvar");

        List<BranchRow> branches = [];
        double? baseKv = options.BaseKv;
        for (int row = 0; row < table.Rows; row++)
        {
            if (!IsClosed(table, row)) continue;
            if (branches.Count == MostBuses - 1) throw table.Error("a feeder may have at most 10,000 buses; reduce it to its main lines");
            branches.Add(ReadBranch(table, row));
            if (table.OptionalNumber(row, "base_kv", 0.01, 2000) is { } kv && kv != (baseKv ??= kv))
            {
                string other = options.BaseKv is null ? "an earlier row" : "system.base_kv";
                throw table.Error(row, "base_kv", $"base_kv is {kv} here and {baseKv} in {other}; refer every impedance to one voltage");
            }
        }
        if (branches.Count == 0) throw table.Error("the table has no closed branch; give a row for each");
        table.WarnOfUnread();
        return new(table, branches, baseKv ?? throw new InputException(
            options, nameof(options.BaseKv), "the line-to-line voltage is missing; give it here, or in a base_kv column of the network"));
    }

    private static BranchRow ReadBranch(RecordTable table, int row) => new(
        row,
        new(table.Text(row, "from")),
        new(table.Text(row, "to")),
        table.Number(row, "r_ohm", 0, Huge),
        table.Number(row, "x_ohm", -Huge, Huge),
        ReadLoad(table, row, "p_kw"),
        ReadLoad(table, row, "q_kvar"),
        table.OptionalPositive(row, "max_current_a"));

    /// <summary>An empty cell is no load; NaN or N/A is a load that is not known.</summary>
    private static double ReadLoad(RecordTable table, int row, string column) =>
        table.OptionalText(row, column) == "" ? 0 : table.Number(row, column, -Huge, Huge);

    private static bool IsClosed(RecordTable table, int row)
    {
        string status = new BusName(table.OptionalText(row, "status")).Text;
        if (status.ToUpperInvariant() is "" or "1" or "CLOSED" or "TRUE" or "YES" or "ON") return true;
        if (status.ToUpperInvariant() is not ("0" or "OPEN" or "FALSE" or "NO" or "OFF"))
            throw table.Error(row, "status", $"'{status}' is not a status; write closed or 1, or open or 0");
        if (table.OptionalNumber(row, "p_kw", -Huge) is not (null or 0) || table.OptionalNumber(row, "q_kvar", -Huge) is not (null or 0))
            throw table.Error(row, "status", "this branch is open but has a load; move it to the closed branch that leads to its bus");
        table.Skip(row);
        return false;
    }
}
