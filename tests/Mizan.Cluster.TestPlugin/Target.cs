using System.ComponentModel;
using System.Globalization;

namespace Mizan.Cluster.TestPlugin;

/// <summary>Its results depend on the very last bytes of a file, so they are right only where the whole file has arrived.</summary>
[Topology("target", "The distance from the number at the end of a file")]
internal sealed class Target : ITopology
{
    [Description("The variable")]
    public required Tunable X { get; init; }

    [Description("A file that ends with a number")]
    public required DataFile File { get; init; }

    public void Define(IModelBuilder model)
    {
        double target = double.Parse(File.ReadText().Trim(), CultureInfo.InvariantCulture);
        model.Derive("distance", "", "From the target", design => Math.Abs(design[X] - target));
    }
}
