namespace Mizan.Components;

/// <summary>A maker's power curve as a manifest gives it: a table, or two lists.</summary>
internal sealed class CurveInput : IValidatableObject
{
    [Description("Speeds at the hub, rising"), Unit("m/s"), Range(0d, 100d)]
    public IReadOnlyList<double>? SpeedsMS { get; init; }

    [Description("One turbine's power at each speed"), Unit("kW")]
    public IReadOnlyList<double>? PowerKw { get; init; }

    [Description("A table with a column of speeds and one of power, their units in the header"), Inline, Shorthand]
    public TableInput? Table { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Table is not null) return SpeedsMS is null && PowerKw is null ? [] : [new("give either a file or speeds_m_s and power_kw")];
        if (SpeedsMS is null || PowerKw is null) return [new("give a file, or both speeds_m_s and power_kw")];
        if (SpeedsMS.Count != PowerKw.Count || SpeedsMS.Count < 2)
            return [new("needs one value for each speed, and at least two", [nameof(PowerKw)])];
        return SpeedsMS.Zip(SpeedsMS.Skip(1)).Any(pair => pair.Second <= pair.First) ? [new("must rise", [nameof(SpeedsMS)])] : [];
    }

    public MakersCurve Read(ISite site) => Table is null ? new([.. SpeedsMS ?? []], PowerKw ?? []) : CurveTable.Read(site.ReadTable(Table));
}
