namespace Mizan.Topologies;

/// <summary>A bus and the branch that feeds it. The base power is 1 kVA, so that powers per unit are kW and kvar.</summary>
/// <param name="Parent">The next bus toward the source.</param>
/// <param name="R">The branch's resistance, per unit.</param>
/// <param name="X">Its reactance, per unit.</param>
/// <param name="LoadKw">The bus's nominal load.</param>
/// <param name="LoadKvar">Its nominal reactive load.</param>
/// <param name="PerLimitSquared">1 over the square of the branch's allowed current per unit; 0 where there is no limit.</param>
internal readonly record struct Bus(int Parent, double R, double X, double LoadKw, double LoadKvar, double PerLimitSquared);

/// <summary>A tree of buses, each listed after its parent, in an order that does not depend on the table's.</summary>
internal sealed class RadialNetwork(BusName[] names, Bus[] buses, double baseKv)
{
    public const int Source = 0;

    private readonly Dictionary<BusName, int> places = names.Index().ToDictionary(each => each.Item, each => each.Index);

    public IReadOnlyList<BusName> Names => names;

    public ReadOnlySpan<Bus> Buses => buses;

    /// <summary>The buses as results list them.</summary>
    public IReadOnlyList<int> InNameOrder { get; } = [.. Enumerable.Range(0, names.Length).OrderBy(bus => names[bus], BusName.Order)];

    public double NominalLoadKw { get; } = buses.Sum(bus => bus.LoadKw);

    public bool HasCurrentLimits { get; } = Array.Exists(buses, bus => bus.PerLimitSquared > 0);

    public double BaseCurrentA { get; } = BaseCurrentAt(baseKv);

    public static double BaseCurrentAt(double baseKv) => 1 / (Math.Sqrt(3) * baseKv);

    public int? Find(string name) => places.TryGetValue(new(name), out int bus) ? bus : null;
}
