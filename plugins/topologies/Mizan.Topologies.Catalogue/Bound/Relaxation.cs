namespace Mizan.Topologies;

/// <summary>
/// The catalogue's problem with counts that need not be whole. Where the diesel hours are a variable, each generator may
/// also be split between the fewest hours and the most: every total is linear in the hours, so any real design is such a
/// mix, and the bound holds.
/// </summary>
internal static class Relaxation
{
    /// <summary>A cost over the project that no feasible design undercuts; null if there is no feasible design.</summary>
    public static double? LeastCost(Plant plant)
    {
        double fewest = plant.HoursPerDay.Min, most = plant.HoursPerDay.Max;
        Product[] split = [.. plant.Products.Where(product => product.Kind == Kind.Generator && fewest < most)];
        Column[] columns =
        [
            .. plant.Products.Except(split).Select(product => new Column(product, most, product.Count.Min)),
            .. split.SelectMany(product => new Column[] { new(product, fewest, 0), new(product, most, 0) }),
        ];

        var program = new LinearProgram(Row(plant.Cost), [.. columns.Select(each => (each.Least, each.Product.MostCount))]);
        program.Require(Row(plant.Energy), plant.RequiredKwh, double.PositiveInfinity);
        program.Require(Row(plant.SizeOf(Kind.Battery)), plant.RequiredBatteryKwh, double.PositiveInfinity);
        program.Require(Row(plant.SizeOf(Kind.Inverter)), plant.RequiredInverterKw, double.PositiveInfinity);
        if (plant.Options.MaxCo2Kg is { } cap) program.Require(Row(plant.Co2), double.NegativeInfinity, cap);
        if (plant.Offers(Kind.Controller))
        {
            var spareKw = plant.Sum(each => new(each.Kind == Kind.Controller ? each.Size : each.Kind == Kind.Pv ? -each.Size : 0));
            program.Require(Row(spareKw), 0, double.PositiveInfinity);
        }
        foreach (var product in split)
            program.Require([.. columns.Select(each => each.Product == product ? 1 : 0)], product.Count.Min, product.MostCount);

        // The margin keeps rounding from lifting the bound above a design that reaches it.
        return program.Minimize() * (1 - 1e-12);

        double[] Row(Total total) => [.. columns.Select(each => total.OfOne(each.Product, each.HoursPerDay))];
    }

    private readonly record struct Column(Product Product, double HoursPerDay, double Least);
}
