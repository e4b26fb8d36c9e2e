using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Mizan;

namespace MyLab;

[Metric("land-use", "The land that a design's equipment covers")]
public sealed class LandUse : IMetric
{
    [Description("Component to the land that it needs for each kW, kWh or kg"), Unit("m²"), Range(0d, double.MaxValue)]
    public required IReadOnlyDictionary<string, double> Area { get; init; }

    public void Define(IModelBuilder model)
    {
        var plots = Area.Select(entry => (Equipment: Find(entry.Key, model), AreaM2: entry.Value)).ToList();
        model.Derive("land_m2", "m²", "Land covered", design => plots.Sum(plot => plot.AreaM2 * plot.Equipment.TotalSize(design)));
    }

    private Equipment Find(string name, IModelBuilder model) =>
        model.Assets.FirstOrDefault(asset => asset.Name == name)?.Equipment
        ?? throw new InputException(this, nameof(Area), $"there is no equipment '{name}'; name one of the system's components");
}
