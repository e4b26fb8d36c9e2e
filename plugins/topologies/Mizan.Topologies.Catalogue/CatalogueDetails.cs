namespace Mizan.Topologies;

/// <summary>The bill of materials and the monthly energy of one design.</summary>
internal static class CatalogueDetails
{
    private static readonly string[] KindNames = ["Wind", "PV", "Diesel", "Battery", "Controller", "Inverter"];
    private static readonly Kind[] Sources = [Kind.Wind, Kind.Pv, Kind.Generator];

    public static void Add(Plant plant, Design design, Details details)
    {
        (string Name, double[] Kwh)[] sources =
            [.. Sources.Where(plant.Offers).Select(kind => (NameOf(kind), MonthlyKwh(plant, design, kind)))];
        double[] required = [.. plant.MonthlyLoadKwh.Select(kwh => kwh / plant.Options.Efficiency.Overall)];
        double[] output = Months.Each(month => sources.Sum(source => source.Kwh[month]));

        details.Tables.Add(BillOfMaterials(plant, design));
        details.Tables.Add(MonthlyShares(sources, output, required));
        details.Charts.Add(new("monthly-energy", "Energy in each month", new("Month") { Categories = Months.Names }, new("Energy", "kWh"),
        [
            .. sources.Select(source => new ChartSeries(source.Name, Mark.StackedBars, source.Kwh)),
            new("Required", Mark.Line, required),
        ]));
        details.Charts.Add(CostByKind(plant, design));

        details.Trace.Add(new("month", Months.Each(month => month + 1.0)));
        details.Trace.Add(new("required_kwh", required));
        foreach (var (name, kwh) in sources) details.Trace.Add(new($"{name.ToLowerInvariant()}_kwh", kwh));

        double[] lacking = Months.Each(month => Total.Tidy(1 - (output[month] / required[month])));
        if (lacking.Index().Where(month => month.Item > 0).ToList() is not [_, ..] lean) return;
        var (worst, share) = lean.MaxBy(month => month.Item);
        details.Warnings.Add(FormattableString.Invariant(
            $"Output falls short in {lean.Count} of the 12 months, by up to {100 * share:G3}% ({Months.Names[worst]})."));
    }

    private static double[] MonthlyKwh(Plant plant, Design design, Kind kind) => Months.Each(month =>
        plant.Products.Where(product => product.Kind == kind).Sum(product => design[product.Count] * (kind == Kind.Generator
            ? product.Running.Kwh * design[plant.HoursPerDay] * Months.Days(month)
            : product.MonthlyKwh[month])));

    private static Table BillOfMaterials(Plant plant, Design design)
    {
        TableColumn[] columns =
        [
            new("Product"), new("Kind"), new("Count"), new("Rating", "kW"), new("Capacity", "kWh"), new("Yearly output", "kWh"),
            new("Cost a year", Units.Money),
        ];
        Cell[] total = ["Total", "", "", "", "", plant.Energy.Of(design), plant.Cost.Of(design) / plant.Options.Years];
        var chosen = plant.Products.Where(product => design[product.Count] > 0).OrderBy(product => product.Kind);
        Cell[][] rows = [.. chosen.Select(Row), Array.ConvertAll(total, cell => cell with { IsBold = true })];
        return new("bill-of-materials", "Bill of materials", columns, rows)
        {
            IsHeadline = true,
            Caption = "Each row is for all the units of its product.",
        };

        Cell[] Row(Product product)
        {
            double count = design[product.Count], hours = design[plant.HoursPerDay];
            Cell size = count * product.Size, none = "";
            var (rating, capacity) = product.Kind == Kind.Battery ? (none, size) : (size, none);
            return
            [
                product.Name, NameOf(product.Kind), count, rating, capacity,
                Sources.Contains(product.Kind) ? count * plant.Energy.OfOne(product, hours) : none,
                count * plant.Cost.OfOne(product, hours) / plant.Options.Years,
            ];
        }
    }

    private static Table MonthlyShares((string Name, double[] Kwh)[] sources, double[] output, double[] required)
    {
        TableColumn[] columns =
        [
            new("Month"), new("Required", "kWh"), new("Output", "kWh"),
            .. sources.Select(source => new TableColumn(source.Name, Units.Fraction)),
        ];
        return new("monthly-shares", "Each source's share of the monthly output", columns, Months.Each(Row));

        Cell[] Row(int month) =>
            [Months.Names[month], required[month], output[month], .. sources.Select(source => (Cell)(source.Kwh[month] / output[month]))];
    }

    private static Chart CostByKind(Plant plant, Design design)
    {
        var kinds = plant.Products.GroupBy(product => product.Kind).OrderBy(kind => kind.Key).ToList();
        double hours = design[plant.HoursPerDay];
        double[] costs =
            [.. kinds.Select(kind => kind.Sum(each => design[each.Count] * plant.Cost.OfOne(each, hours)) / plant.Options.Years)];
        var axis = new Axis("Kind of product") { Categories = [.. kinds.Select(kind => NameOf(kind.Key))] };
        return new("cost-by-kind", "Where the money goes", axis, new("Cost a year", Units.Money), [new("Cost", Mark.Bars, costs)]);
    }

    private static string NameOf(Kind kind) => KindNames[(int)kind];
}
